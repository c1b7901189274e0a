import { within } from "../../core/context";
import { InputError, type Explanation } from "../../core/errors";
import { LIMITS, requireWithin } from "../../core/limits";
import type { Cell, Cells } from "./cell";
import {
  columnsOf,
  noNumbers,
  refusal,
  requireNumbers,
  seriesOf,
  settingsIn,
  type Column,
  type Overrides,
  type Role,
} from "./table/column";
import { assignDataRoles } from "./table/dataRoles";
import { assignDesignRoles, assignListRoles, type Expected } from "./table/designRoles";
import { unitsDiffer } from "./table/notation";
import { extentOf, liesAcross, type Kind } from "./table/orientation";
import { hasNumber, isLabel, tokensOf, type Tokens } from "./table/token";
import { splitHeader } from "./table/vocabulary";

export type { Kind, Overrides, Role };

export interface TableRules extends Expected {
  /** Whether data may have a column of trials. */
  readonly binomial?: boolean;
  readonly overrides?: Overrides;
  /** The most rows, where that is not the usual limit for its kind. */
  readonly limit?: number;
}

const WANTED: Record<Kind, string> = {
  design: "a row or column of settings, or two columns: settings, and weights or runs",
  list: "the settings you can run",
  data: "settings with their responses",
};
const THINGS: Record<Kind, string> = { design: "points", list: "settings", data: "rows of data" };

/** Along one row, text between the numbers is a label if every number has one. */
function withoutInnerLabels(grid: Tokens): Tokens {
  const { rows, columns } = extentOf(grid);
  if (rows.length !== 1 || columns.length < 2 || !columns.every((c) => isLabel(grid[rows[0]][c - 1])))
    return grid;
  return grid.map((row) => row.map((token) => (hasNumber(token) ? token : null)));
}

/** A table's columns, the right way up, with only the roles that the user gave. */
function layOut(
  kind: Kind,
  argument: string,
  cells: Cells,
  rules: TableRules,
): { across: boolean; columns: Column[] } {
  const grid = tokensOf(argument, cells);
  const { rows, columns } = extentOf(grid);
  if (rows.length === 0) throw noNumbers(argument, grid, WANTED[kind]);
  requireWithin(
    argument,
    Math.max(rows.length, columns.length),
    rules.limit ?? (kind === "list" ? LIMITS.allowed : LIMITS.rows),
    THINGS[kind],
  );
  const across = rules.overrides?.across ?? liesAcross(kind, grid, rules.settings);
  const series = seriesOf(argument, across && rows.length === 1 ? withoutInnerLabels(grid) : grid, across);
  return { across, columns: columnsOf(series, rules.overrides) };
}

function assignRoles(kind: Kind, argument: string, columns: readonly Column[], rules: TableRules): void {
  if (kind === "data") assignDataRoles(argument, columns, rules.settings ?? ["u"], rules.binomial ?? false);
  else (kind === "design" ? assignDesignRoles : assignListRoles)(argument, columns, rules);
  for (const column of columns) {
    if (column.role !== "ignored" && column.role !== "block") requireNumbers(column, kind === "data");
  }
  settingsIn(columns).forEach((column, axis) => {
    const { name, unit } = splitHeader(rules.settings?.[axis] ?? "");
    if (unitsDiffer(column.unit, unit))
      throw refusal(column, `is in ${column.unit}, but ${name} is in ${unit}`, "Convert to one unit.");
  });
}

/** The one reader of tables: each column with its role, from its header and its values together. */
export function readTable(kind: Kind, argument: string, cells: Cells, rules: TableRules): Column[] {
  const { columns } = layOut(kind, argument, cells, rules);
  assignRoles(kind, argument, columns, rules);
  return columns;
}

export interface ColumnDescription {
  /** These two are "" where there is none. */
  readonly header: string;
  readonly unit: string;
  readonly cells: readonly Cell[];
  readonly values: readonly (number | undefined)[];
  readonly role: Role;
  readonly why: string;
}

export interface TableDescription {
  readonly across: boolean;
  readonly columns: readonly ColumnDescription[];
  readonly cautions: readonly Explanation[];
  /** What reading the table would throw. The columns are then as far as they were settled. */
  readonly problem?: InputError;
}

export function describeColumn({ header, unit, tokens, values, role, why }: Column): ColumnDescription {
  const cells = tokens.map((token) => (typeof token === "number" ? token : (token?.text ?? null)));
  return { header, unit, cells, values, role: role ?? "ignored", why: why ?? "Not settled" };
}

/** A table as it is read, to be shown to the user, who may answer with overrides. */
export function describeTable(
  kind: Kind,
  argument: string,
  cells: Cells,
  rules: TableRules = {},
): TableDescription {
  const cautions: Explanation[] = [];
  let table = { across: false, columns: [] as Column[] };
  let problem: InputError | undefined;
  try {
    table = layOut(kind, argument, cells, rules);
    within({ caution: (doubt) => cautions.push(doubt) }, () =>
      assignRoles(kind, argument, table.columns, rules),
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    problem = error;
  }
  return { across: table.across, columns: table.columns.map(describeColumn), cautions, problem };
}
