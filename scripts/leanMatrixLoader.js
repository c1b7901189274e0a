// A bundler cannot drop unused methods, and ml-matrix's class has some 250. This webpack loader keeps those that its QR
// decomposition needs. Any other is a TypeError in the build alone, so add it here before you call it.
const ts = require("typescript");

const KEPT = /^(#initData|checkMatrix|clone|copy|entries|eye|get|isMatrix|set|subMatrix|to2DArray|zeros)$/;

module.exports = function leanMatrix(source) {
  const file = ts.createSourceFile(this.resourcePath, source, ts.ScriptTarget.Latest);
  const unused = file.statements.flatMap((node) =>
    ts.isClassDeclaration(node)
      ? node.members.filter((member) => ts.isMethodDeclaration(member) && !KEPT.test(member.name.text))
      : [node].filter(
          (statement) => ts.isExpressionStatement(statement) && !/klass/.test(statement.getText(file)),
        ),
  );
  return unused.reduceRight((text, { pos, end }) => text.slice(0, pos) + text.slice(end), source);
};
