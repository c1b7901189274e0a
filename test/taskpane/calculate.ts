import vm from "node:vm";
import { FUNCTIONS } from "../../src/hosts/catalogue";
import type { Area, Block, Formula } from "../../src/taskpane/workbook/block";
import { byLabels } from "./labels";

const numbersIn = (args: any[]): number[] => args.flat(2).filter((value) => typeof value === "number");

const BUILT_IN = {
  TRUE: true,
  FILTER: (rows: any[][], keep: boolean[]) => rows.filter((_, r) => keep[r]),
  IF: (test: boolean, yes: any, no: any) => (test ? yes : no),
  ISNUMBER: (value: any) => typeof value === "number",
  COUNT: (...args: any[]) => numbersIn(args).length,
  SUM: (...args: any[]) => numbersIn(args).reduce((a, b) => a + b, 0),
  MIN: (...args: any[]) => Math.min(...numbersIn(args)),
  MAX: (...args: any[]) => Math.max(...numbersIn(args)),
};

const results = new Map<string, any>();

function callOf(compute: (typeof FUNCTIONS)[number], blank: unknown) {
  const filled = (value: any): any => (Array.isArray(value) ? value.map(filled) : (value ?? blank));
  return (...given: any[]) => {
    const args = given.map((arg) => (arg === undefined ? null : filled(arg)));
    const key = JSON.stringify([compute.spec.name, args]);
    try {
      if (!results.has(key)) results.set(key, compute(...args));
    } catch (error) {
      results.set(key, `#VALUE! ${(error as Error).message}`);
    }
    return results.get(key);
  };
}

interface Options {
  /** How a blank cell reaches a function, which in Excel depends on the platform. */
  blank?: unknown;
  /** Changes the cells before they are worked out, as a user would. */
  edit?: (sheet: ReturnType<typeof byLabels>) => void;
}

/** Works a block out as a spreadsheet would, spills included, with the real worksheet functions. */
export function calculate(
  block: Pick<Block, "rows" | "columns" | "pieces">,
  { blank = null, edit }: Options = {},
) {
  const typed: any[][] = Array.from({ length: block.rows }, () => Array(block.columns).fill(null));
  for (const { row, column, contents } of block.pieces) {
    contents.forEach((cells, r) =>
      cells.forEach((content, c) => {
        if (typed[row + r][column + c] !== null)
          throw new Error(`Row ${row + r}, column ${column + c} is taken, or outside the block.`);
        typed[row + r][column + c] = content;
      }),
    );
  }
  edit?.(byLabels(typed));

  const context = vm.createContext({
    ...BUILT_IN,
    ...Object.fromEntries(FUNCTIONS.map((one) => [one.spec.name, callOf(one, blank)])),
  });
  let grid = typed.map((cells) => cells.map((content) => (content?.formula ? null : content)));

  function evaluate(formula: Formula): any[][] {
    const read = ({ row, column, rows, columns }: Area) => {
      const values = grid.slice(row, row + rows).map((cells) => cells.slice(column, column + columns));
      return `(${JSON.stringify(rows * columns === 1 ? values[0][0] : values)})`;
    };
    const code = formula
      .map((part) => (typeof part === "string" ? part.replace("^", "**") : read(part)))
      .join("");
    // Text is put together only in the opening sentence, which the browser tests read in a real spreadsheet.
    if (code.includes("TEXTJOIN")) return [["The sentence"]];
    const script = code
      .replace(/,(?=,)/g, ",undefined")
      .replace(/=("Parameter")/, ".map(([cell]) => cell === $1)");
    const result = vm.runInContext(script, context);
    return Array.isArray(result) ? result : [[result]];
  }

  for (let previous = ""; JSON.stringify(grid) !== previous;) {
    previous = JSON.stringify(grid);
    const next = typed.map((cells) => cells.map((content) => (content?.formula ? null : content)));
    typed.forEach((cells, row) =>
      cells.forEach((content, column) => {
        if (!content?.formula) return;
        const table = evaluate(content.formula);
        const free = (r: number, c: number) =>
          r + c === 0 || (typed[row + r]?.[column + c] === null && next[row + r][column + c] === null);
        const fits = table.every((values, r) => values.every((_, c) => free(r, c)));
        (fits ? table : [["#SPILL!"]]).forEach((values, r) =>
          values.forEach((value, c) => (next[row + r][column + c] = value)),
        );
      }),
    );
    grid = next;
  }
  const errors = grid
    .flat()
    .filter(
      (value) => String(value).startsWith("#") || (typeof value === "number" && !Number.isFinite(value)),
    );
  return { ...byLabels(grid), errors };
}
