const { parse, tokTypes } = require("acorn");
const { Compilation, WebpackError } = require("webpack");

/** What docs/install.md promises. These are the first to have all of ES2022's library, which the source uses. */
const OLDEST_WEB_VIEWS = ["safari15.4", "chrome98"];

const LOOKBEHIND = /\(\?<[=!]/;

/**
 * Why the oldest web view could not run a script; undefined if it can. Safari before 16.4 rejects a whole script
 * for a literal with a lookbehind. One that is built from text throws when it is reached.
 */
function findFault(code) {
  let fault;
  function onToken({ type, value, start }) {
    const text = type === tokTypes.regexp ? value.pattern : typeof value === "string" ? value : "";
    if (LOOKBEHIND.test(text)) fault ??= `it has a lookbehind: ${code.slice(start, start + 80)}`;
  }
  try {
    parse(code, { ecmaVersion: 2020, onToken });
  } catch (error) {
    return `it is not ES2020: ${error.message}`;
  }
  return fault;
}

/** Fails the build for any such script, after the minifier has had its say. */
class OldestWebViewPlugin {
  apply(compiler) {
    const name = this.constructor.name;
    compiler.hooks.thisCompilation.tap(name, (compilation) => {
      compilation.hooks.processAssets.tap(
        { name, stage: Compilation.PROCESS_ASSETS_STAGE_ANALYSE },
        (assets) => {
          for (const file of Object.keys(assets).filter((file) => file.endsWith(".js"))) {
            const fault = findFault(String(assets[file].source()));
            if (fault)
              compilation.errors.push(
                new WebpackError(`${file} fails in ${OLDEST_WEB_VIEWS[0]}, as ${fault}`),
              );
          }
        },
      );
    });
  }
}

module.exports = { findFault, OldestWebViewPlugin, OLDEST_WEB_VIEWS };
