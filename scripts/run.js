// Runs a TypeScript file with no build step: node scripts/run.js FILE.ts [ARGUMENT...]
const Module = require("node:module");
const path = require("node:path");
const { buildSync } = require("esbuild");

/** Bundles a TypeScript file in memory, runs it and returns its exports. Packages stay outside the bundle. */
function runTypeScript(file) {
  const filename = path.resolve(file);
  const { outputFiles } = buildSync({
    entryPoints: [filename],
    bundle: true,
    packages: "external",
    platform: "node",
    target: "node20",
    write: false,
  });
  const script = new Module(filename);
  script.filename = filename;
  script.paths = Module._nodeModulePaths(path.dirname(filename));
  script._compile(outputFiles[0].text, filename);
  return script.exports;
}

module.exports = { runTypeScript };

if (require.main === module) {
  // The file sees its own arguments where a script expects them.
  process.argv.splice(1, 1);
  runTypeScript(process.argv[1]);
}
