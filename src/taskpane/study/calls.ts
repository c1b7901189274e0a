import { InputError, NoAnswerError } from "../../core/errors";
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

/** Gives a way to run calls that stops with `signal`. */
export type Runner = (signal?: AbortSignal, onProgress?: Progress) => Run;

const REMEMBERED_RESULTS = 200;
const LONGEST_KEY = 100_000;

/** Runs calls in the background. Results are remembered, so going back a step or inserting repeats no work. */
export function createRunner(workbook: Pick<Workbook, "runInBackground">): Runner {
  const results = new Map<string, Result>();
  return (signal, onProgress) =>
    async function run({ name, args }: Call<Cells>): Promise<Result> {
      const values: Cells[] = [];
      for (const arg of args) values.push(arg instanceof Call ? await run(arg) : (arg ?? null));
      signal?.throwIfAborted();
      const key = JSON.stringify([name, values]);
      const result =
        results.get(key) ?? (await workbook.runInBackground(name, values, { signal, onProgress }));
      results.delete(key);
      if (key.length <= LONGEST_KEY) results.set(key, result);
      if (results.size > REMEMBERED_RESULTS) results.delete(results.keys().next().value as string);
      return result;
    };
}

/** Resolves to undefined where a function declines the problem, for results that the pane can do without. */
export async function unlessRefused<T>(work: Promise<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof InputError || error instanceof NoAnswerError) return undefined;
    throw error;
  }
}

export function asTable(result: Result): Table {
  return typeof result === "number" ? [[result]] : result;
}

export function asNumbers(result: Result): number[] {
  return asTable(result).flat().map(Number);
}

/** The numbers on the row of a labelled table whose label matches. */
export function rowOf(result: Result, label: RegExp): number[] {
  const row = asTable(result).find(([first]) => label.test(String(first)));
  return row?.filter((cell) => typeof cell === "number") ?? [];
}
