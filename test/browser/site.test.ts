import fs from "node:fs";
import path from "node:path";
import vm from "node:vm";
import { gzipSync } from "node:zlib";
import { OfficeAddinManifest } from "office-addin-manifest";
import { LOCAL_URL } from "../../src/cli/address";
import { DEER } from "../support/deer";
import { useOfficeJs } from "./excelRuntime";
import { DIST, useBrowser } from "./harness";

const { open } = useBrowser();
const read = (file: string) => fs.readFileSync(path.join(DIST, file));
const all = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map((match) => match[1]);
const gzippedKB = (files: string[]) =>
  files.reduce((sum, file) => sum + gzipSync(read(file)).length, 0) / 1000;

describe("the manifest", () => {
  const xml = read("manifest.xml").toString();

  test("is read by Microsoft's own tool", async () => {
    expect(await OfficeAddinManifest.readManifestFile(path.join(DIST, "manifest.xml"))).toMatchObject({
      // Workbooks and deployments know the add-in by this.
      id: "720cd176-cd43-4626-99ea-6c12f29de1a8",
      displayName: "IQDesign",
      officeAppType: "TaskPaneApp",
      hosts: ["Workbook"],
      permissions: "ReadWriteDocument",
    });
  });

  test("is offered under the add-in's own name too", () => {
    expect(read("iqdesign.xml").toString()).toBe(xml);
    expect(read("index.html").toString()).toContain('href="iqdesign.xml" download');
  });

  test("asks for one shared runtime and no namespace", () => {
    expect(xml).toContain('<Set Name="SharedRuntime" MinVersion="1.1"/>');
    expect(xml).toMatch(
      /<Host xsi:type="Workbook">\s*<Runtimes>\s*<Runtime resid="Taskpane.Url" lifetime="long"\/>/,
    );
    const pages = all(xml, /(?:<FunctionFile|(?:<Page>|"ShowTaskpane">)\s*<SourceLocation) resid="(.*?)"/g);
    expect(pages).toEqual(Array(3).fill("Taskpane.Url"));
    expect(xml).not.toMatch(/<Namespace|<TaskpaneId/);
  });

  test("defines exactly the resources that it uses, within Office's 32 characters", () => {
    const defined = all(xml, /<bt:\w+ id="(.*?)"/g).sort();
    expect([...new Set(all(xml, /resid="(.*?)"/g))].sort()).toEqual(defined);
    expect(defined.filter((id) => id.length > 32)).toEqual([]);
  });

  test("points only at built files", () => {
    const urls = all(xml, /DefaultValue="(https?:.*?)"/g);
    expect(urls).toEqual(
      expect.arrayContaining([`${LOCAL_URL}/functions.js`, `${LOCAL_URL}/functions.json`]),
    );
    expect(urls.filter((url) => !fs.existsSync(url.replace(LOCAL_URL, DIST)))).toEqual([]);
  });

  test.each([16, 32, 64, 80])("has an icon of %d pixels", (size) => {
    const png = read(`assets/icon-${size}.png`);
    expect(xml).toContain(`/assets/icon-${size}.png`);
    expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([size, size]);
  });
});

describe("functions.js", () => {
  test("stays under 160 KB gzipped", () => {
    expect(gzippedKB(["functions.js"])).toBeLessThan(160);
  });

  test("registers every declared function, and computes, with nothing but the language", () => {
    const registered = {};
    vm.runInNewContext(read("functions.js").toString(), {
      CustomFunctions: { associate: (id, compute) => (registered[id] = compute) },
    });
    const declared = JSON.parse(read("functions.json").toString()).functions;
    expect(Object.keys(registered)).toEqual(declared.map(({ id }) => id));
    expect(registered["IQDESIGN"]([DEER], 1, 14)[1][0]).toBeCloseTo(3.40901, 5);
  });
});

test("outside Excel, the pane's page says what it is for", async () => {
  const { page } = await open("taskpane.html", { prepare: useOfficeJs });
  await page.getByText("This page works inside Excel").waitFor();
  expect(await page.getByRole("link").getAttribute("href")).toBe("playground/index.html");
});

test("the pane says so if Office.js does not load", async () => {
  const { page } = await open("taskpane.html");
  expect(await page.getByRole("alert").textContent()).toContain("Office.js did not load");
});

test("every link between the pages leads to a file", () => {
  const pages = fs
    .readdirSync(DIST, { recursive: true })
    .map(String)
    .filter((file) => file.endsWith(".html"));
  const targets = pages.flatMap((file) =>
    all(read(file).toString(), /(?:href|src)="(?!https?:|#)([^"?#]*)/g).map((link) =>
      path.join(DIST, path.dirname(file), link),
    ),
  );
  expect(targets).toContain(path.join(DIST, "help/IQDESIGN.html"));
  expect(targets.filter((target) => !fs.existsSync(target))).toEqual([]);
});

test.each([
  ["index.html", "light"],
  ["help/index.html", "light"],
  ["help/IQDESIGN.html", "dark"],
  ["manual/index.html", "light"],
  ["manual/excel.html", "dark"],
  ["manual/reference.html", "light"],
] as const)("%s is accessible and fits a phone, in %s", async (file, colorScheme) => {
  const { page, errors } = await open(file, { colorScheme, viewport: { width: 360, height: 640 } });
  await page.addScriptTag({ path: require.resolve("axe-core") });
  const { violations } = await page.evaluate(() => (window as any).axe.run());
  expect([...violations.map(({ id }) => id), ...errors]).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test("bundled packages are credited, and none is Office.js or under the GPL", () => {
  const credits = all(read("THIRD-PARTY-NOTICES.txt").toString(), /^(\S+ \d+\.\d+\.\S+ \(.*\))$/gm);
  expect(credits.map((credit) => credit.split(" ")[0])).toEqual(
    expect.arrayContaining(["react", "ml-matrix", "jsep", "@univerjs/core"]),
  );
  expect(credits.filter((credit) => /^@microsoft\/office-js |GPL/.test(credit))).toEqual([]);
});
