import { either, flag, index, isRecord, listOf, mapOf, number, oneOf, record, text } from "./checks";
import { isFormat1, type Format1 } from "./format1";
import { DESTINATIONS, LAYOUTS, SOURCES, STEPS, type Link, type PaneState, type Pasted } from "./state";

export const FORMAT_VERSION = 2;

export type Saved =
  | { readonly kind: "none" | "damaged" | "newer" }
  | { readonly kind: "state"; readonly state: PaneState }
  | { readonly kind: "format1"; readonly state: Format1 };

const absent = oneOf([undefined]);
const value = either(number, text, oneOf([null]));
const rows = listOf(listOf(value));
const pasted = record<Pasted>({
  text,
  mark: oneOf([".", ","]),
  overrides: record({
    roles: either(absent, mapOf(text)),
    across: either(absent, flag),
    decimalMark: oneOf([undefined, ".", ","]),
  }),
});

const isState = record<PaneState>({
  step: oneOf(STEPS),
  study: mapOf(rows),
  link: either(
    oneOf([null]),
    record<Link>({ sheetId: text, row: index, column: index, rows: index, columns: index }),
  ),
  guess: record<PaneState["guess"]>({
    look: text,
    source: oneOf(SOURCES),
    sketch: mapOf(value),
    pilot: pasted,
    sureAsFit: flag,
    earlier: mapOf(rows),
    formula: text,
  }),
  test: record<PaneState["test"]>({ alpha: value }),
  own: record<PaneState["own"]>({ design: pasted, repeats: value, predictAt: value }),
  bench: record<PaneState["bench"]>({
    layout: oneOf(LAYOUTS),
    seed: value,
    wells: index,
    avoidEdge: flag,
    stocks: listOf(value),
    volume: value,
    smallest: value,
    strength: value,
    plate: listOf(listOf(listOf(number))),
  }),
  result: record<PaneState["result"]>({
    data: pasted,
    leftOut: listOf(index),
    withPilot: flag,
    lessBlank: flag,
  }),
  insert: record<PaneState["insert"]>({ live: flag, destination: oneOf(DESTINATIONS) }),
});

export function writeSaved(state: PaneState): string {
  return JSON.stringify({ version: FORMAT_VERSION, state });
}

/** Makes sense of whatever the workbook holds under the pane's key. */
export function readSaved(stored: unknown): Saved {
  if (stored === undefined) return { kind: "none" };
  const saved = typeof stored === "string" ? parse(stored) : undefined;
  if (!isRecord(saved) || typeof saved.version !== "number") return { kind: "damaged" };
  const { version, state } = saved;
  if (version > FORMAT_VERSION) return { kind: "newer" };
  if (version === 1 && isFormat1(state)) return { kind: "format1", state: state as Format1 };
  if (version === FORMAT_VERSION && isState(state)) return { kind: "state", state: state as PaneState };
  return { kind: "damaged" };
}

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}
