// Not a test of a page, but it needs the production build, as the browser tests do.
import { execFileSync, execSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { OfficeAddinManifest } from "office-addin-manifest";
import { temporaryFolder } from "../temporaryFolder";
import { DIST } from "./harness";

const ROOT = path.resolve(__dirname, "../..");
const CALL = "IQDESIGN([0.0002865, 0.0002117, 0.0000301], 1, 14)";
const TYPED = `import { type Cells, InputError, IQDESIGN, type Table } from "iqdesign";
const theta: Cells = [[1, 1, 1]];
export const design: Table = IQDESIGN(theta, 1, 14, "D");
export const argument: string = new InputError("theta", "").argument;
// @ts-expect-error An object is no cell value.
IQDESIGN({});`;

const user = temporaryFolder({
  "package.json": "{}",
  "module.mjs": `import { IQDESIGN, InputError } from "iqdesign";
import { createRequire } from "node:module";
console.log(${CALL}[1][0].toFixed(5), InputError === createRequire(import.meta.url)("iqdesign").InputError);`,
  "common.cjs": `const { IQDESIGN } = require("iqdesign"); console.log(${CALL}[1][0].toFixed(5));`,
  "typed.mts": TYPED,
  "typed.cts": TYPED,
});
const node = (...args: string[]) =>
  execFileSync(process.execPath, args, { cwd: user, encoding: "utf8" }).trim();
const shell = (command: string, cwd = user) =>
  execSync(command, { cwd, encoding: "utf8", stdio: "pipe" }).trim();

beforeAll(() => {
  // Packed from a copy, to use the build at hand and to leave the checkout as it is.
  const { scripts: _, ...manifest } = JSON.parse(fs.readFileSync(path.join(ROOT, "package.json"), "utf8"));
  const source = temporaryFolder({ "package.json": JSON.stringify(manifest) });
  fs.cpSync(DIST, path.join(source, "dist"), { recursive: true });
  node(
    "-e",
    "require(process.argv[1]).buildLibrary(process.argv[2])",
    path.join(ROOT, "scripts/buildLibrary.js"),
    path.join(source, "lib"),
  );
  shell(`npm pack --pack-destination "${user}"`, source);
  shell(`npm install --offline --no-audit ./iqdesign-${manifest.version}.tgz`);
});

test("it installs with no dependencies", () => {
  expect(fs.readdirSync(path.join(user, "node_modules")).filter((name) => !name.startsWith("."))).toEqual([
    "iqdesign",
  ]);
});

test("import and require give the same functions", () => {
  expect(node("module.mjs")).toBe("3.40901 true");
  expect(node("common.cjs")).toBe("3.40901");
});

test("both are typed", () => {
  const tsc = require.resolve("typescript/bin/tsc");
  expect(node(tsc, "--noEmit", "--strict", "--module", "node16", "typed.mts", "typed.cts")).toBe("");
});

test("npx iqdesign site writes a site that knows only its own address", async () => {
  expect(shell("npx --offline iqdesign site --url https://lab.example/iq --out site")).toContain(
    "site/iqdesign.xml",
  );
  const manifest = await OfficeAddinManifest.readManifestFile(path.join(user, "site/manifest.xml"));
  expect(manifest.supportUrl).toBe("https://lab.example/iq/help/index.html");
  for (const file of ["manifest.xml", "functions.json", "taskpane.html"]) {
    expect(fs.readFileSync(path.join(user, "site", file), "utf8")).not.toContain("localhost");
  }
});

test("iqdesign serves the playground", async () => {
  const cli = spawn(process.execPath, ["node_modules/iqdesign/lib/cli.js", "--port", "0", "--no-open"], {
    cwd: user,
  });
  try {
    const [url] = /http:\S+/.exec(String(await once(cli.stdout, "data")))!;
    expect(await (await fetch(url)).text()).toContain("<title>IQDesign playground</title>");
  } finally {
    cli.kill();
    await once(cli, "exit");
  }
});
