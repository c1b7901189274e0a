// A function's description, result and example reach Excel through functions.json and the help pages. This webpack
// loader drops them from the scripts that only calculate, whose size has a budget.
const ts = require("typescript");

const HELP = new Set(["description", "returns", "example"]);

module.exports = function withoutHelp(source) {
  const file = ts.createSourceFile(this.resourcePath, source, ts.ScriptTarget.Latest);
  let [kept, from] = ["", 0];
  (function visit(node) {
    if (!ts.isPropertyAssignment(node) || !HELP.has(node.name.text)) return ts.forEachChild(node, visit);
    kept += `${source.slice(from, node.initializer.pos)} ""`;
    from = node.end;
  })(file);
  return kept + source.slice(from);
};
