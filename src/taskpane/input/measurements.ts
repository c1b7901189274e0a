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
  /** The same with each column of responses as a block, where they are headed as blocks are. */
  readonly inBlocks?: readonly Measurement[];
}

export const WELL = "Well";

/** Headers of what the user may well want to fit as blocks. That is only ever offered. */
export const BLOCKS = /^(blo[cq]|rep|wiederh|day|tag|plat|batch|round|year|jahr|site)/i;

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
    const areBlocks =
      responses.length > 1 && !data.blocks && responses.every((header) => BLOCKS.test(header));
    return {
      rows,
      inBlocks: areBlocks ? rows.map((row, i) => ({ ...row, block: data.headerOf(i) })) : undefined,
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

/** The share of a round that must be known for it to be a repeat: a few of its points may have been left out before. */
const REPEATED = 0.9;
/** New responses coincide with old ones if they take few values, as proportions and small counts do. */
const VARIED = 0.5;

/** Whether these are among the `earlier` ones, as when the same plate is read again. */
export function areAmong(rows: readonly Measurement[], earlier: readonly Measurement[]): boolean {
  const keyOf = ({ settings, response }: Measurement): string => `${settings} ${response}`;
  const [known, keys] = [new Set(earlier.map(keyOf)), rows.map(keyOf)];
  const isVaried = new Set(keys).size > VARIED * keys.length;
  return isVaried && keys.filter((key) => known.has(key)).length >= REPEATED * keys.length;
}

/** The mean response where every setting is 0, if there is one. */
export function blankOf(rows: readonly Measurement[]): number | undefined {
  const blanks = rows.filter(({ settings }) => settings.every((u) => u === 0));
  return blanks.length > 0
    ? blanks.reduce((sum, { response }) => sum + response, 0) / blanks.length
    : undefined;
}
