import type { Cell, Cells } from "../../functions/cells/cell";
import { Call } from "../study/calls";
import type { Area, Formula } from "../workbook/block";

/** An argument, both as a formula names it and as the values that it stands for. */
export interface Source {
  readonly formula: Formula;
  readonly cells: Cells;
}

/** A source that lies in the block. */
export interface Placed extends Source {
  readonly area: Area;
}

export function placed(area: Area, cells: Cells): Placed {
  return { area, formula: [area], cells };
}

/** A constant written into the formula itself. */
export function literal(value: Exclude<Cell, null>): Source {
  const text = typeof value === "string" ? `"${value.replaceAll('"', '""')}"` : String(value).toUpperCase();
  return { formula: [text], cells: value };
}

/** Joins text and references: formula`MIN(${a},${b})`. */
export function formula(text: TemplateStringsArray, ...parts: (Formula | Area | number)[]): Formula {
  const spread = (part: Formula | Area | number): Formula =>
    typeof part === "number" ? [String(part).toUpperCase()] : "row" in part ? [part] : part;
  return text.flatMap((piece, i) => (i < parts.length ? [piece, ...spread(parts[i])] : [piece]));
}

export function formulaOf({ name, args }: Call<Source>): Formula {
  const given = [...args];
  while (given.length > 0 && given.at(-1) === undefined) given.pop();
  const parts = given.map((arg) => (arg instanceof Call ? formulaOf(arg) : (arg?.formula ?? [])));
  return [`${name}(`, ...parts.flatMap((part, i) => (i === 0 ? part : [",", ...part])), ")"];
}

export function valuesOf({ name, args }: Call<Source>): Call<Cells> {
  return new Call(
    name,
    args.map((arg) => (arg instanceof Call ? valuesOf(arg) : arg?.cells)),
  );
}

export function columnOf(area: Area, column: number): Area {
  return { ...area, column: area.column + column, columns: 1 };
}

export function cellOf(area: Area, row: number, column = 0): Area {
  return { row: area.row + row, column: area.column + column, rows: 1, columns: 1 };
}
