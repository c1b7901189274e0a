import { strFromU8, unzipSync } from "fflate";
import { generateFiles } from "../../scripts/generate";
import { helpPages } from "../../scripts/generate/help";
import { CRITERIA } from "../../src/core/criteria";
import { MODELS } from "../../src/core/models";
import { IQDESIGN } from "../../src/functions";
import { FUNCTIONS } from "../../src/hosts/catalogue";

const files = generateFiles();

describe("functions.json", () => {
  const { functions, enums } = JSON.parse(files["functions.json"] as string);

  test.each(FUNCTIONS.map(({ spec }) => spec))("declares $name as the adapter calls it", (spec) => {
    const { parameters, options = {}, result, helpUrl } = functions.find(({ id }) => id === spec.name);
    expect(
      parameters.map((p) => [p.name, p.type, p.dimensionality === "matrix", p.optional ?? false]),
    ).toEqual(spec.parameters.map((p) => [p.name, "any", p.range ?? false, p.optional ?? false]));
    expect(options.cancelable).toBe(spec.slow || undefined);
    expect(options.requiresParameterAddresses).toBe(spec.parameters.some((p) => p.blanksMatter) || undefined);
    expect(result.dimensionality).toBe("matrix");
    expect(files[new URL(helpUrl).pathname.slice(1)]).toContain(`<h1>${spec.name}</h1>`);
    // Excel takes no required argument after an optional one.
    const optional = parameters.map((p) => p.optional ?? false);
    expect(optional).toEqual([...optional].sort());
  });

  test.each([
    ["criterion", CRITERIA],
    ["model", MODELS],
  ])("suggests every %s wherever it is an argument", (argument, catalogue) => {
    const uses = functions.flatMap(({ parameters }) => parameters).filter(({ name }) => name === argument);
    const ids = [...new Set(uses.map(({ customEnumId }) => customEnumId))];
    const suggested = ids.map((id) => enums.find((list) => list.id === id)?.values.map((v) => v.stringValue));
    expect(suggested).toEqual([catalogue.map(({ name }) => name)]);
  });
});

describe("a help page", () => {
  test("lists the criteria and the models", () => {
    for (const { name } of [...CRITERIA, ...MODELS])
      expect(files["help/IQDESIGN.html"]).toContain(`<code>${name}</code>`);
  });

  test("keeps text as text", () => {
    const page = helpPages([{ ...IQDESIGN.spec, description: "a <b> & c" }])["help/IQDESIGN.html"];
    expect(page).toContain("a &#60;b&#62; &#38; c");
  });
});

test("the list of functions names each once", () => {
  const listed = (files["help/index.html"] as string).match(/(?<=<th scope="row"><a [^>]*>)\w+/g);
  expect(listed!.sort()).toEqual(FUNCTIONS.map(({ spec }) => spec.name));
});

describe("the example workbook", () => {
  const parts = unzipSync(files["IQDesign-examples.xlsx"] as Uint8Array);
  const [deer, enzyme, deerValues] = [1, 2, 3].map((n) => strFromU8(parts[`xl/worksheets/sheet${n}.xml`]));
  const value = (cell: string) => Number(new RegExp(`<c r="${cell}".*?<v>(.*?)</v>`).exec(deer)![1]);

  test("holds live formulas with their values", () => {
    expect(deer).toContain('cm="1"><f t="array" ref="B10:C12">_xldudf_IQDESIGN(B2:D2,B3,B4,B5,B6,B7)</f>');
    expect(value("B2")).toBe(0.0002865);
    expect(value("B11")).toBeCloseTo(3.40901, 5);
    expect(value("B15")).toBeCloseTo(0.788, 3);
  });

  test("repeats the numbers with no formula, for a reader without the add-in", () => {
    const numbers = (sheet: string) => sheet.match(/<v>.*?<\/v>/g);
    expect(numbers(deerValues)).toEqual(numbers(deer));
    expect(deerValues).not.toMatch(/<f |cm=/);
  });

  test("credits the deer study, and marks the enzyme's numbers as invented", () => {
    expect(deer).toContain("Landete-Castillejos and Gallego");
    expect(enzyme).toContain("illustrative");
  });
});
