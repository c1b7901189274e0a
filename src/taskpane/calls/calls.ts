import { Refusal, type Explanation } from "../../core/errors";
import type { Progress } from "../../core/types";
import type { Cells, Table } from "../../functions/cells/cell";
import type { Result } from "../../functions/define";
import type { Workbook } from "../workbook/workbook";

/**
 * A call of a worksheet function. The pane states each calculation once, over values to show it and over
 * references to insert it, so that the pane and the sheet cannot disagree.
 */
export class Call<T> {
  constructor(
    readonly name: string,
    readonly args: readonly (T | Call<T> | undefined)[],
  ) {}
}

export type Run = (call: Call<Cells>) => Promise<Result>;

interface Listeners {
  readonly signal?: AbortSignal;
  readonly onProgress?: Progress;
  onCaution?(caution: Explanation): void;
}

/** Gives a way to run calls that stops with `signal`. */
export type Runner = (listeners?: Listeners) => Run;

const REMEMBERED_RESULTS = 200;
const LONGEST_KEY = 100_000;

/** Runs calls in the background. Results are remembered, so going back a step or inserting repeats no work. */
export function createRunner(workbook: Pick<Workbook, "calculate">): Runner {
  const answers = new Map<string, Awaited<ReturnType<Workbook["calculate"]>>>();
  return ({ signal, onProgress, onCaution } = {}) =>
    async function run({ name, args }: Call<Cells>): Promise<Result> {
      const values: Cells[] = [];
      for (const arg of args) values.push(arg instanceof Call ? await run(arg) : (arg ?? null));
      signal?.throwIfAborted();
      const key = JSON.stringify([name, values]);
      const answer = answers.get(key) ?? (await workbook.calculate(name, values, { signal, onProgress }));
      answers.delete(key);
      if (key.length <= LONGEST_KEY) answers.set(key, answer);
      if (answers.size > REMEMBERED_RESULTS) answers.delete(answers.keys().next().value as string);
      for (const caution of answer.cautions) onCaution?.(caution);
      return answer.result;
    };
}

/** Resolves to undefined where a function declines the problem, for results that the pane can do without. */
export async function unlessRefused<T>(work: Promise<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

export function asTable(result: Result): Table {
  return typeof result === "number" ? [[result]] : result;
}

export function asNumbers(result: Result): number[] {
  return asTable(result).flat().map(Number);
}

/** A labelled table without its cautions, which the pane words for itself. */
export function withoutCautions(result: Result): Table {
  return asTable(result).filter(([label]) => label !== "Caution");
}

/** The cells after a label. */
export function rowOf(table: Table, label: string): Table[number] {
  return table.find(([first]) => first === label)?.slice(1) ?? [];
}

export function numberAt(table: Table, label: string): number | undefined {
  const [value] = rowOf(table, label);
  return typeof value === "number" ? value : undefined;
}

export function asColumn<T>(values: readonly T[]): T[][] {
  return values.map((value) => [value]);
}
