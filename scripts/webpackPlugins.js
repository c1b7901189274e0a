const fs = require("node:fs");
const path = require("node:path");
const { Compilation, sources } = require("webpack");
const { runTypeScript } = require("./run");

/** Adds the files that `create(compilation)` returns, as an object from path to content. */
function emitFiles(plugin, compiler, create) {
  const name = plugin.constructor.name;
  compiler.hooks.thisCompilation.tap(name, (compilation) => {
    compilation.hooks.processAssets.tap({ name, stage: Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL }, () => {
      for (const [file, content] of Object.entries(create(compilation))) {
        compilation.emitAsset(file, new sources.RawSource(Buffer.from(content)));
      }
    });
  });
}

/** Adds the files that a TypeScript module's `generateFiles` returns. */
class GeneratePlugin {
  constructor(generator) {
    this.generator = generator;
  }

  apply(compiler) {
    emitFiles(this, compiler, () =>
      runTypeScript(path.join(compiler.context, this.generator)).generateFiles(),
    );
  }
}

/** Adds a file with the licence of every package that has code in the bundles. */
class NoticesPlugin {
  constructor(filename) {
    this.filename = filename;
  }

  apply(compiler) {
    emitFiles(this, compiler, (compilation) => ({ [this.filename]: notices(bundledPackages(compilation)) }));
  }
}

function bundledPackages({ chunks, chunkGraph }) {
  const folders = [...chunks]
    .flatMap((chunk) => chunkGraph.getChunkModules(chunk))
    .flatMap((module) => module.modules ?? [module])
    .map(({ resource }) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(resource ?? "")?.[0]);
  return [...new Set(folders)].filter(Boolean).sort();
}

/** Packages with the same terms are listed together, above one copy of them. */
function notices(folders) {
  const byTerms = new Map();
  for (const folder of folders) {
    const read = (file) => fs.readFileSync(path.join(folder, file), "utf8").trim();
    const { name, version, license, author } = JSON.parse(read("package.json"));
    const files = fs.readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
    const terms =
      files.map(read).join("\n\n") || `Licence: ${license}. Author: ${author?.name ?? author ?? name}.`;
    byTerms.set(terms, [...(byTerms.get(terms) ?? []), `${name} ${version} (${license})`]);
  }
  const sections = [...byTerms].map(([terms, names]) => `${names.join("\n")}\n\n${terms}`);
  const introduction = "IQDesign's scripts contain code from these packages, under the terms shown.";
  return `${[introduction, ...sections].join(`\n\n${"=".repeat(78)}\n\n`)}\n`;
}

module.exports = { GeneratePlugin, NoticesPlugin };
