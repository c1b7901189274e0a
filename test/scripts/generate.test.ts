import fs from "node:fs";
import path from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { generateFiles } from "../../scripts/generate";
import { helpPages } from "../../scripts/generate/help";
import { CRITERIA } from "../../src/core/criteria";
import { MODELS } from "../../src/core/models";
import { IQDESIGN } from "../../src/functions";
import { FUNCTIONS } from "../../src/hosts/catalogue";

const files = generateFiles();

describe("functions.json", () => {
  const { functions, ...rest } = JSON.parse(files["functions.json"] as string);

  test.each(FUNCTIONS.map(({ spec }) => spec))("declares $name as the adapter calls it", (spec) => {
    const { parameters, options = {}, result, helpUrl } = functions.find(({ id }) => id === spec.name);
    expect(
      parameters.map((p) => [p.name, p.type, p.dimensionality === "matrix", p.optional ?? false]),
    ).toEqual(spec.parameters.map((p) => [p.name, "any", p.range ?? false, p.optional ?? false]));
    expect(options).toMatchObject({ cancelable: true, requiresAddress: true });
    expect(parameters.filter(({ description }) => description.length > 255)).toEqual([]);
    expect(options.requiresParameterAddresses).toBe(spec.parameters.some((p) => p.blanksMatter) || undefined);
    expect(result.dimensionality).toBe("matrix");
    expect(files[new URL(helpUrl).pathname.slice(1)]).toContain(`<h1>${spec.name}</h1>`);
    // Excel takes no required argument after an optional one.
    const optional = parameters.map((p) => p.optional ?? false);
    expect(optional).toEqual([...optional].sort());
  });

  test.each([
    ["criterion", CRITERIA.map(({ name }) => name)],
    ["model", ["IQ1", "HALDANE", "MM", "EMAX", "4PL", "IQMODELS"]],
  ])("lists the choices for %s in its description", (argument, choices) => {
    const uses = functions.flatMap(({ parameters }) => parameters).filter(({ name }) => name === argument);
    expect(uses.length).toBeGreaterThan(0);
    for (const { description } of uses)
      expect(description.split(/\W+/)).toEqual(expect.arrayContaining(choices));
  });

  test("has no custom enum, and lets errors in", () => {
    expect(rest).toEqual({ allowErrorForDataTypeAny: true });
    expect(files["functions.json"]).not.toMatch(/enum/i);
  });
});

describe("a help page", () => {
  test("lists the criteria and the models", () => {
    for (const { name } of [...CRITERIA, ...MODELS])
      expect(files["help/IQDESIGN.html"]).toContain(`<code>${name}</code>`);
  });

  test("keeps text as text", () => {
    const page = helpPages([{ ...IQDESIGN.spec, description: "a <b> & *c* [d](e)" }])["help/IQDESIGN.html"];
    expect(page).toContain("a &#60;b&#62; &#38; *c* [d](e)");
  });
});

test("the list of functions names each once", () => {
  const listed = (files["help/index.html"] as string).match(/(?<=<th scope="row"><a [^>]*>)\w+/g);
  expect(listed!.sort()).toEqual(FUNCTIONS.map(({ spec }) => spec.name));
});

describe("the example workbook", () => {
  const parts = unzipSync(files["IQDesign-examples.xlsx"] as Uint8Array);
  const [deer, enzyme, plate, deerValues] = [1, 2, 3, 4].map((n) =>
    strFromU8(parts[`xl/worksheets/sheet${n}.xml`]),
  );
  const value = (cell: string) => Number(new RegExp(`<c r="${cell}".*?<v>(.*?)</v>`).exec(deer)![1]);

  test("holds live formulas with their values", () => {
    expect(deer).toContain('cm="1"><f t="array" ref="B10:C12">_xldudf_IQDESIGN(B2:D2,B3,B4,B5,B6,B7)</f>');
    expect(value("B2")).toBe(0.0002865);
    expect(value("B11")).toBeCloseTo(3.40901, 5);
    expect(value("B15")).toBeCloseTo(0.788, 3);
  });

  test("plans, assesses and lays out a whole study", () => {
    expect(plate).toContain('ref="A18:B24">_xldudf_IQPLAN(A2:F14,H3:H11,I3:I6,J3:J5)');
    for (const name of ["IQASSESS", "IQPLATE"]) expect(plate).toContain(`_xldudf_${name}(A17:B26,`);
  });

  test("repeats the numbers with no formula, for a reader without the add-in", () => {
    const numbers = (sheet: string) => sheet.match(/<v>.*?<\/v>/g);
    expect(numbers(deerValues)).toEqual(numbers(deer));
    expect(deerValues).not.toMatch(/<f |cm=/);
  });

  test("names the add-in as the manifest does, in a part that the package leads to", () => {
    const text = (part: string) => strFromU8(parts[part]);
    const [, id, version] = /<Id>(.*)<\/Id>[^]*<Version>(.*)<\/Version>/.exec(
      fs.readFileSync("manifest.xml", "utf8"),
    )!;
    expect(text("xl/webextensions/webextension1.xml")).toContain(
      `<we:reference id="${id}" version="${version}"`,
    );

    const reached = Object.keys(parts)
      .filter((part) => part.endsWith(".rels"))
      .flatMap((part) =>
        [...text(part).matchAll(/Target="(.*?)"/g)].map(([, target]) =>
          path.posix.join(part, "../..", target),
        ),
      );
    const typed = [...text("[Content_Types].xml").matchAll(/PartName="\/(.*?)"/g)].map(([, part]) => part);
    const contents = Object.keys(parts).filter((part) => !/\.rels$|^\[/.test(part));
    expect(reached.sort()).toEqual(contents.sort());
    expect(typed.sort()).toEqual(contents);
  });

  test("credits the deer study, and marks the enzyme's numbers as invented", () => {
    expect(deer).toContain("Landete-Castillejos and Gallego");
    expect(enzyme).toContain("illustrative");
  });
});
