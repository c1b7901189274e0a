import { DESTINATIONS, DOUBTS, SIZES, SOURCES, STEPS, STRATEGIES, type PaneState } from "./state";

export const FORMAT_VERSION = 1;

export type Saved =
  { readonly kind: "none" | "damaged" | "newer" } | { readonly kind: "state"; readonly state: PaneState };

type Check = (value: unknown) => boolean;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;
const text: Check = (value) => typeof value === "string";
const flag: Check = (value) => typeof value === "boolean";

function oneOf(choices: readonly unknown[]): Check {
  return (value) => choices.includes(value);
}

function listOf(check: Check): Check {
  return (value) => Array.isArray(value) && value.every(check);
}

/** The type argument makes the compiler insist on a check for every field. */
function record<T>(checks: Record<keyof T, Check>): Check {
  return (value) =>
    isRecord(value) && Object.entries<Check>(checks).every(([key, check]) => check(value[key]));
}

const isState = record<PaneState>({
  step: oneOf(STEPS),
  labels: record<PaneState["labels"]>({ setting: text, response: text }),
  model: record<PaneState["model"]>({ name: text, formula: text, degree: text, variance: text }),
  guess: record<PaneState["guess"]>({
    source: oneOf(SOURCES),
    parameters: listOf(record({ model: text, name: text, value: text })),
    peakAt: text,
    height: text,
    halfAt: text,
    pilot: text,
  }),
  interval: record<PaneState["interval"]>({ lower: text, upper: text }),
  aim: record<PaneState["aim"]>({
    criteria: listOf(text),
    predictAt: text,
    combination: listOf(text),
    subset: listOf(text),
  }),
  doubt: record<PaneState["doubt"]>({
    kind: oneOf(DOUBTS),
    percent: text,
    factor: text,
    strategy: oneOf(STRATEGIES),
  }),
  own: record<PaneState["own"]>({ design: text, repeats: text }),
  runs: record<PaneState["runs"]>({
    size: oneOf(SIZES),
    count: text,
    power: text,
    alpha: text,
    sigma: text,
    allowed: text,
    existing: text,
    maxRepeats: text,
    checks: text,
    checkRepeats: text,
  }),
  insert: record<PaneState["insert"]>({
    live: flag,
    runSheet: flag,
    seed: text,
    destination: oneOf(DESTINATIONS),
  }),
});

export function writeSaved(state: PaneState): string {
  return JSON.stringify({ version: FORMAT_VERSION, state });
}

/** Makes sense of whatever the workbook holds under the pane's key. */
export function readSaved(stored: unknown): Saved {
  if (stored === undefined) return { kind: "none" };
  const saved = typeof stored === "string" ? parse(stored) : undefined;
  if (!isRecord(saved) || typeof saved.version !== "number") return { kind: "damaged" };
  if (saved.version > FORMAT_VERSION) return { kind: "newer" };
  if (saved.version !== FORMAT_VERSION || !isState(saved.state)) return { kind: "damaged" };
  return { kind: "state", state: saved.state as PaneState };
}

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}
