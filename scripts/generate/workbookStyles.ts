import { FORMATS, LOOKS, type Look, lookOf, type SheetCell } from "../../src/hosts/examples/sheet";

/** Excel keeps lower numbers for its own formats, and the first two fills for its own patterns. */
const FIRST_FORMAT = 164;
const RESERVED_FILLS = ["none", "gray125"].map((type) => `<fill><patternFill patternType="${type}"/></fill>`);

const looks: Look[] = Object.values(LOOKS);
const formats = Object.entries(FORMATS);

function list(element: string, items: readonly string[]): string {
  return `<${element} count="${items.length}">${items.join("")}</${element}>`;
}

function font({ bold, size = 11, color = "000000" }: Look): string {
  return `<font>${bold ? "<b/>" : ""}<sz val="${size}"/><color rgb="FF${color}"/><name val="Calibri"/></font>`;
}

function fill({ background }: Look): string {
  if (!background) return RESERVED_FILLS[0];
  return `<fill><patternFill patternType="solid"><fgColor rgb="FF${background}"/></patternFill></fill>`;
}

/** One cell style for each look in each number format. */
const cellStyles = looks.flatMap(({ right, background }, i) =>
  formats.map(
    ([name], j) =>
      `<xf numFmtId="${name === "general" ? 0 : FIRST_FORMAT + j}" fontId="${i}" fillId="${background ? RESERVED_FILLS.length + i : 0}" borderId="0" xfId="0"` +
      ` applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1"><alignment horizontal="${right ? "right" : "general"}"/></xf>`,
  ),
);

export const STYLE_SHEET = [
  list(
    "numFmts",
    formats.map(([, code], j) => `<numFmt numFmtId="${FIRST_FORMAT + j}" formatCode="${code}"/>`),
  ),
  list("fonts", looks.map(font)),
  list("fills", [...RESERVED_FILLS, ...looks.map(fill)]),
  list("borders", ["<border><left/><right/><top/><bottom/><diagonal/></border>"]),
  list("cellStyleXfs", ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
  list("cellXfs", cellStyles),
  list("cellStyles", ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
].join("");

export function styleIndex(cell: SheetCell): number {
  const format = formats.findIndex(([name]) => name === (cell.format ?? "general"));
  return looks.indexOf(lookOf(cell)) * formats.length + format;
}
