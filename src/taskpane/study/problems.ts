import { InputError, Refusal } from "../../core/errors";
import type { Step } from "../state/state";
import { inPaneWords } from "../messages/vocabulary";

/** Where in the pane a message can appear. Most names are those of the worksheet arguments. */
const STEP_OF_FIELD = {
  model: "curve",
  degree: "curve",
  variance: "curve",
  theta: "curve",
  peakAt: "curve",
  height: "curve",
  halfAt: "curve",
  pilot: "curve",
  lower: "curve",
  upper: "curve",
  criterion: "aim",
  target: "aim",
  doubt: "aim",
  design: "compare",
  repeats: "compare",
  runs: "runs",
  power: "runs",
  alpha: "runs",
  sigma: "runs",
  allowed: "runs",
  existing: "runs",
  maxRepeats: "runs",
  checks: "runs",
  checkRepeats: "runs",
  seed: "insert",
} as const satisfies Record<string, Step>;

export type Field = keyof typeof STEP_OF_FIELD;

/** Worksheet arguments that the pane fills from a field of another name. */
const FIELD_OF_ARGUMENT = new Map<string, Field>([
  ["low", "doubt"],
  ["high", "doubt"],
  ["scenarios", "doubt"],
]);

export interface Problem {
  readonly field: Field;
  /** Which of several like inputs is meant, such as a parameter's name. */
  readonly part?: string;
  readonly message: string;
  /** Nothing is wrong yet: the field is waiting to be filled in. */
  readonly missing?: boolean;
}

/** A problem that the pane finds itself, already in its own words. */
export class FieldError extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

export function refuse(field: Field, message: string): never {
  throw new FieldError({ field, message });
}

export function stepOf({ field }: Problem): Step {
  return STEP_OF_FIELD[field];
}

/** Holds neither while something that it depends on is not ready. */
export interface Outcome<T> {
  readonly value?: T;
  readonly problem?: Problem;
}

/** Runs `read`. An error that names no field of the pane is put beside `home`. */
export function attempt<T>(home: Field, read: () => T | undefined): Outcome<T> {
  try {
    return { value: read() };
  } catch (error) {
    return { problem: problemOf(error, home) };
  }
}

export function problemOf(error: unknown, home: Field): Problem {
  if (error instanceof FieldError) return error.problem;
  const given = error instanceof InputError ? error.argument : "";
  const argument = FIELD_OF_ARGUMENT.get(given) ?? given;
  // A function that finds fault with a design means one that the pane made, unless that is the user's own.
  const named = Object.hasOwn(STEP_OF_FIELD, argument) && argument !== "design";
  return {
    field: named ? (argument as Field) : home,
    message: error instanceof Refusal ? inPaneWords(error.explanation) : messageOf(error),
  };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
