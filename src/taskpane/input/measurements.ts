import { coordinatesOf } from "../../core/points";
import { readPilot } from "../../functions/cells/data";
import type { Role } from "../../functions/cells/describe";
import type { Labels } from "../curves/guess";
import type { Value } from "../state/facts";
import type { Pasted } from "../state/state";
import type { Allocation } from "./allocation";
import type { Grid } from "./selection";
import { pastedFrom, reading, type Frame } from "./tables";

export interface Measurement {
  readonly settings: readonly number[];
  readonly response: number;
  readonly trials?: number;
  readonly block?: string;
  readonly well?: string;
}

export interface Data {
  readonly rows: readonly Measurement[];
  /** The headers, which are "" where there are none. */
  readonly headers: Labels;
}

export const WELL = "Well";

export function readMeasurements(pasted: Pasted, { settings, binomial }: Frame): Data {
  return reading("pilot", pasted, (cells) => {
    const data = readPilot("pilot", cells, { settings, binomial, overrides: pasted.overrides });
    const headersOf = (role: string): string[] =>
      data.columns.filter((column) => column.role === role).map(({ header }) => header);
    const rows = data.responses.map((response, i) => ({
      settings: coordinatesOf(data.settings[i]),
      response,
      trials: data.trials?.[i],
      block: data.blocks?.[i],
      well: cells[0][0] === WELL ? cells[data.placeOf(i).row ?? 0][0] : undefined,
    }));
    const responses = headersOf("response");
    return {
      rows,
      headers: { settings: headersOf("setting"), response: responses.length === 1 ? responses[0] : "" },
    };
  });
}

/** Measurements as a table with a header, one a row. */
export function tableOf(rows: readonly Measurement[], { settings, response }: Labels): Value[][] {
  const [first] = rows;
  const given = <T>(value: unknown, cell: T): T[] => (value === undefined ? [] : [cell]);
  const wells = rows.some(({ well }) => well) || undefined;
  return [
    [
      ...given(wells, WELL),
      ...settings,
      response,
      ...given(first.trials, "Trials"),
      ...given(first.block, "Block"),
    ],
    ...rows.map((row) => [
      ...given(wells, row.well ?? "none"),
      ...row.settings,
      row.response,
      ...given(first.trials, row.trials ?? 1),
      ...given(first.block, row.block ?? ""),
    ]),
  ];
}

/** The same as a pasted table, with its columns' roles stated, since the user's labels could suggest others. */
export function pastedTable(table: Grid, { settings }: Labels): Pasted {
  const [header] = table;
  const skipped = header[0] === WELL || header[0] === "Run" ? 1 : 0;
  const roleOf = (c: number): Role => {
    if (c < skipped) return "ignored";
    if (c <= skipped + settings.length) return c < skipped + settings.length ? "setting" : "response";
    return header[c] === "Trials" ? "trials" : "block";
  };
  const roles = Object.fromEntries(header.map((_, c) => [c, roleOf(c)]));
  return { ...pastedFrom(table), overrides: { roles, across: false } };
}

/** Two rounds as one set of data. Each is a block, or keeps its own, so that a shift between them does no harm. */
export function joined(first: readonly Measurement[], second: readonly Measurement[]): Measurement[] {
  const earlier = first.map((row) => ({ ...row, block: row.block ?? "Round 1" }));
  const taken = new Set(earlier.map(({ block }) => block));
  let round = 2;
  while ([...taken].some((block) => `${block} `.startsWith(`Round ${round} `))) round++;
  return [
    ...earlier,
    ...second.map((row) => ({ ...row, block: `Round ${round} ${row.block ?? ""}`.trim() })),
  ];
}

/** The runs that the measurements took. */
export function runsOf(rows: readonly Measurement[]): Allocation {
  return rows.map(({ settings, trials = 1 }) => [...settings, trials]);
}
