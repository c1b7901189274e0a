import { caution, checkpoint } from "../../core/context";
import { InputError, say, show, term, type Place } from "../../core/errors";
import { LIMITS, requireWithin } from "../../core/limits";
import { pointOf } from "../../core/points";
import type { Point } from "../../core/types";
import { besideResponses, readBlocks, readTrials, type Beside, type Entry } from "./beside";
import type { Cells } from "./cell";
import { describeColumn, readTable, type ColumnDescription, type TableRules } from "./describe";
import { isOmitted } from "./number";
import {
  columnsOf,
  having,
  nameOf,
  noNumbers,
  refusal,
  requireNumbers,
  settingsIn,
  strayText,
  type Column,
} from "./table/column";
import { assignGivenResponses, assignGivenSettings } from "./table/dataRoles";
import type { Series } from "./table/notation";
import { pairUp } from "./table/pairing";
import { namesSetting } from "./table/replicates";
import { hasNumber, tokensOf, type Tokens } from "./table/token";

/** Pilot data, one entry a response, in the order of the sheet. */
export interface Data {
  readonly settings: readonly Point[];
  readonly responses: readonly number[];
  readonly trials?: readonly number[];
  readonly blocks?: readonly string[];
  /** The responses that are blank or missing beside a setting. */
  readonly skipped: number;
  /** Where a response stands in its range, or its first setting in u. */
  placeOf(i: number, argument?: "y" | "u"): Place;
  /** Of a response's column. */
  headerOf(i: number): string;
}

export interface DataRules {
  /** The settings' names, in the model's order. */
  readonly settings?: readonly string[];
  readonly trials?: Cells;
  readonly blocks?: Cells;
  /** True where each response must be a proportion. */
  readonly binomial?: boolean;
}

function addEntries(columns: readonly Column[], entries: Entry[]): void {
  const [axes, responses] = [settingsIn(columns), having(columns, "response")];
  for (let row = 0; row < axes[0].values.length; row++) {
    checkpoint();
    const gap = axes.find(({ values }) => values[row] === undefined);
    if (gap) {
      const value = responses.find(({ values }) => values[row] !== undefined)?.values[row];
      if (value === undefined) continue;
      if (gap.tokens[row] !== null) throw strayText(gap, row);
      throw refusal(
        gap,
        `is blank beside the response ${show(value)}`,
        "Fill in its setting, or clear the response.",
        row,
      );
    }
    const point = pointOf(axes.map(({ values }) => values[row]!));
    for (const column of responses)
      entries.push({ point, value: column.values[row], row, column, setting: axes[0] });
  }
}

function dataOf(
  argument: string,
  entries: readonly Entry[],
  binomial?: boolean,
  trials?: Beside,
  blocks?: Series,
): Data {
  const used = entries.filter(({ value }) => value !== undefined);
  requireWithin(argument, used.length, LIMITS.rows, "rows of data, counting each replicate");
  if (used.length === 0) {
    const cause = say`${term(argument)} has no response beside a setting.`;
    throw new InputError(argument, cause, "Give the settings and the responses the same rows.");
  }
  const wrong = binomial ? used.find(({ value }) => value! < 0 || value! > 1) : undefined;
  if (wrong) {
    const found = `holds ${show(wrong.value!)} in ${wrong.column.where(wrong.row)}, which is no proportion`;
    throw refusal(wrong.column, found, "Divide each count by its trials, to lie from 0 to 1.", wrong.row);
  }
  const share = binomial && !trials ? used.find(({ value }) => value! % 1 !== 0) : undefined;
  if (share) {
    const found = `holds ${show(share.value!)} in ${share.column.where(share.row)}, which one trial cannot give`;
    throw refusal(share.column, found, say`Give each proportion's {trials}.`, share.row);
  }
  return {
    settings: used.map(({ point }) => point),
    responses: used.map(({ value }) => value!),
    ...(trials && { trials: readTrials(trials, entries) }),
    ...(blocks && { blocks: readBlocks(blocks, entries) }),
    skipped: entries.length - used.length,
    placeOf: (i, of = "y") => used[i][of === "y" ? "column" : "setting"].place(used[i].row),
    headerOf: (i) => used[i].column.header,
  };
}

function numericTokens(argument: string, cells: Cells, wanted: string): Tokens {
  const grid = tokensOf(argument, cells);
  let count = 0;
  for (const row of grid) for (const token of row) if (hasNumber(token)) count++;
  if (count === 0) throw noNumbers(argument, grid, `${wanted}, in a column or a row`);
  if (argument === "u")
    requireWithin(
      argument,
      Math.min(count, Math.max(grid.length, grid[0].length)),
      LIMITS.rows,
      "rows of data",
    );
  return grid;
}

/** Pairs each point of u with the responses beside it in y: one, or several replicates. */
export function readData(u: Cells, y: Cells, rules: DataRules = {}): Data {
  const { settings = ["u"] } = rules;
  const [uGrid, yGrid] = [numericTokens("u", u, "the settings"), numericTokens("y", y, "the responses")];
  const pairs = pairUp(uGrid, yGrid, settings.length);
  const entries: Entry[] = [];
  for (const pair of pairs) {
    const columns = columnsOf([...pair.u, ...pair.y]);
    const [us, ys] = [columns.slice(0, pair.u.length), columns.slice(pair.u.length)];
    if (pairs.length > 1 && !columns.some(({ numeric }) => numeric)) continue;
    assignGivenSettings(us, settings);
    assignGivenResponses(ys, having(us, "setting"), !isOmitted(rules.blocks), pairs.length > 1);
    if (us.length === 1 && namesSetting(ys[0], us[0]))
      caution(
        say`{u} is ${nameOf(us[0])} and {y} is ${nameOf(ys[0])}.`,
        "The settings come first: are they swapped?",
      );
    for (const column of columns) if (column.role !== "ignored") requireNumbers(column, true);
    addEntries(columns, entries);
  }
  const [trials, blocks] = (["trials", "blocks"] as const).map((name) =>
    besideResponses(name, rules[name], yGrid, entries),
  );
  return dataOf("y", entries, rules.binomial, trials, blocks);
}

/** Reads one table that has both the settings and the responses, as it is selected or pasted. */
export function readPilot(
  argument: string,
  cells: Cells,
  rules: TableRules = {},
): Data & { columns: ColumnDescription[] } {
  const columns = readTable("data", argument, cells, rules);
  const entries: Entry[] = [];
  addEntries(columns, entries);
  const [trials, blocks] = (["trials", "block"] as const).map((role): Beside | undefined => {
    const [column] = having(columns, role);
    return (
      column && {
        ...column,
        tokens: entries.map(({ row }) => column.tokens[row]),
        values: entries.map(({ row }) => column.values[row]),
        place: (i) => column.place(entries[i].row),
        where: (i) => column.where(entries[i].row),
      }
    );
  });
  return {
    ...dataOf(argument, entries, rules.binomial, trials, blocks),
    columns: columns.map(describeColumn),
  };
}
