const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { buildSync } = require("esbuild");

const ROOT = path.join(__dirname, "..");

/** Writes the npm package's code and types to the folder `lib`, with every dependency bundled in. */
function buildLibrary(lib) {
  const bundle = {
    absWorkingDir: ROOT,
    bundle: true,
    platform: "node",
    target: "node20",
    logLevel: "warning",
  };
  const [index, cli] = [path.join(lib, "index.js"), path.join(lib, "cli.js")];
  buildSync({ ...bundle, entryPoints: ["src/index.ts"], outfile: index });
  buildSync({
    ...bundle,
    entryPoints: ["src/cli/index.ts"],
    outfile: cli,
    banner: { js: "#!/usr/bin/env node" },
  });

  // Both module systems share one copy of the code, so that `instanceof InputError` holds across them.
  const names = Object.keys(require(index)).join(", ");
  fs.writeFileSync(
    path.join(lib, "index.mjs"),
    `import all from "./index.js";\nexport const { ${names} } = all;\n`,
  );
  fs.writeFileSync(path.join(lib, "index.d.mts"), 'export * from "./types/index.js";\n');

  const options = ["--project", "tsconfig.package.json", "--outDir", path.join(lib, "types")];
  execFileSync(process.execPath, [require.resolve("typescript/bin/tsc"), ...options], {
    cwd: ROOT,
    stdio: "inherit",
  });
}

module.exports = { buildLibrary };
