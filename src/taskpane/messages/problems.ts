import { Refusal } from "../../core/errors";
import type { Keyword } from "../state/facts";
import type { Step } from "../state/state";
import { inPaneWords } from "./vocabulary";

/** What a problem can be about: a keyword of the study, or one of the pane's own entries. */
export type Field = Keyword | "pilot" | "own" | "bench" | "result";

const STEP_OF_FIELD: Partial<Record<Field, Step>> = {
  Model: "curve",
  Parameter: "curve",
  Correlation: "curve",
  Setting: "curve",
  Response: "curve",
  Noise: "curve",
  pilot: "curve",
  own: "compare",
  bench: "bench",
  result: "result",
};

export interface Problem {
  readonly field: Field;
  /** Which of the keyword's rows, and which of that row's values. */
  readonly index?: number;
  readonly column?: number;
  readonly message: string;
  /** Nothing is wrong yet: the field is waiting to be filled in. */
  readonly missing?: boolean;
}

/** A problem that is already in the pane's words, and has its place. */
export class FieldError extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

export function refuse(field: Field, message: string, index?: number, column?: number): never {
  throw new FieldError({ field, message, index, column });
}

/** Stops the reading until the user fills the field in. */
export function waitFor(field: Field, prompt: string): never {
  throw new FieldError({ field, message: prompt, missing: true });
}

export function stepOf({ field }: Problem): Step {
  return STEP_OF_FIELD[field] ?? "plan";
}

/** Holds neither while something that it depends on is not ready. */
export interface Outcome<T> {
  readonly value?: T;
  readonly problem?: Problem;
}

/** Runs `read`. An error that has no place yet is put beside `home`. */
export function attempt<T>(home: Field, read: () => T | undefined): Outcome<T> {
  try {
    return { value: read() };
  } catch (error) {
    return { problem: problemOf(error, home) };
  }
}

export function problemOf(error: unknown, home: Field): Problem {
  return error instanceof FieldError ? error.problem : { field: home, message: messageOf(error) };
}

export function messageOf(error: unknown): string {
  if (error instanceof Refusal) return inPaneWords(error.explanation);
  return error instanceof Error ? error.message : String(error);
}
