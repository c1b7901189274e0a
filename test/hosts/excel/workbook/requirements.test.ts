import fs from "node:fs";
import path from "node:path";
import ts from "typescript";

const ROOT = path.resolve(__dirname, "../../../..");
const FOLDER = path.join(ROOT, "src/hosts/excel");

/** Each member of Office.js that the folder uses, with the ExcelApi 1.x that Microsoft's typings give for it. */
function membersUsed(): Map<string, number> {
  const files = fs
    .readdirSync(FOLDER, { recursive: true })
    .map((file) => path.join(FOLDER, String(file)))
    .filter((file) => /\.ts$/.test(file) && !/pane\.ts$/.test(file));
  const program = ts.createProgram(files, {
    target: ts.ScriptTarget.ES2022,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    strict: true,
    types: ["office-js"],
    typeRoots: [path.join(ROOT, "node_modules/@types")],
  });
  const checker = program.getTypeChecker();
  const members = new Map<string, number>();
  function visit(node: ts.Node): void {
    const symbol = ts.isPropertyAccessExpression(node)
      ? checker.getSymbolAtLocation(node.name)
      : ts.isPropertyAssignment(node)
        ? checker.getContextualType(node.parent)?.getProperty(node.name.getText())
        : undefined;
    const declaration = symbol?.declarations?.[0];
    const set = declaration && /\[Api set: ExcelApi 1\.(\d+)/.exec(declaration.getFullText());
    if (set) members.set(`${(declaration.parent as any).name.text}.${symbol!.name}`, Number(set[1]));
    ts.forEachChild(node, visit);
  }
  for (const file of files) visit(program.getSourceFile(file)!);
  return members;
}

test("the add-in uses nothing newer than the manifest requires, but for the undo group that it tests for", () => {
  const manifest = fs.readFileSync(path.join(ROOT, "manifest.xml"), "utf8");
  const required = Number(/"ExcelApi" MinVersion="1\.(\d+)"/.exec(manifest)![1]);
  const members = membersUsed();
  expect(members.get("Workbook.getSelectedRanges")).toBe(9);
  expect(members.get("Application.decimalSeparator")).toBe(required);
  // For the arguments' addresses.
  expect(manifest).toContain('<Set Name="CustomFunctionsRuntime" MinVersion="1.3"/>');
  expect([...members].filter(([, set]) => set > required)).toEqual([["RunOptions.mergeUndoGroup", 20]]);
});
