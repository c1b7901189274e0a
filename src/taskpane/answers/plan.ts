import { Refusal, restated } from "../../core/errors";
import type { Cells, Table } from "../../functions/cells/cell";
import type { Result } from "../../functions/define";
import { asNumbers, Call, numberAt, unlessRefused, withoutCautions, type Run } from "../calls/calls";
import type { Family } from "../curves/guess";
import { asAllocation, designCells, merged, runsUnder, type Allocation } from "../input/allocation";
import { FieldError, messageOf } from "../messages/problems";
import {
  blockOf,
  isEmpty,
  KEYWORDS,
  numberOf,
  rowsOf,
  valueOf,
  without,
  type Facts,
  type Value,
} from "../state/facts";

/** Calls a function on the study's block. An error that names a row is put beside that fact. */
async function onStudy(study: Facts, run: Run, callOn: (block: Cells) => Call<Cells>): Promise<Result> {
  const block = blockOf(study);
  try {
    return await run(callOn(block));
  } catch (error) {
    if (!(error instanceof Refusal) || error.explanation.argument !== "study") throw error;
    const { row = -1, column } = error.explanation.place ?? {};
    const field = KEYWORDS.find((keyword) => keyword === block[row]?.[0]);
    if (!field) throw error;
    const filled = rowsOf(study, field).flatMap((values, i) => (values.every(isEmpty) ? [] : [i]));
    const index = filled[row - block.findIndex(([keyword]) => keyword === field)];
    throw new FieldError({
      field,
      index,
      column: column ? column - 1 : undefined,
      // The pane shows no row numbers.
      message: messageOf(restated(error, { [`Row ${row + 1} (${field})`]: field })),
    });
  }
}

export async function planOf(study: Facts, run: Run): Promise<Allocation> {
  return asAllocation(await onStudy(study, run, (block) => new Call("IQPLAN", [block])));
}

/** What IQASSESS says of a design. */
export interface Worth {
  readonly overall: number;
  readonly table: Table;
}

export async function worthOf(
  { design, study }: { design: Allocation; study: Facts },
  run: Run,
): Promise<Worth> {
  const callOn = (block: Cells): Call<Cells> => new Call("IQASSESS", [designCells(design), block]);
  const table = withoutCautions(await onStudy(study, run, callOn));
  return { overall: numberAt(table, "Overall") ?? 0, table };
}

/** The overall efficiency that the plan would have without these facts, if there is such a plan. */
export async function worthWithout(
  { study, facts }: { study: Facts; facts: Parameters<typeof without>[1][] },
  run: Run,
): Promise<number | undefined> {
  const free = blockOf(without(study, ...facts));
  const plan = await unlessRefused(run(new Call<Cells>("IQPLAN", [free])));
  return plan === undefined ? undefined : (await worthOf({ design: asAllocation(plan), study }, run)).overall;
}

export interface PowerRequest {
  readonly design: Allocation;
  readonly study: Facts;
  readonly family: Family;
  readonly theta: readonly number[];
  readonly alpha: Value;
}

/** The power of new and earlier runs to show that the last term is needed, where the model has such a test. */
export async function lastTermPower(request: PowerRequest, run: Run): Promise<number | undefined> {
  const { design, study, family, theta, alpha } = request;
  const all = designCells(merged(design, runsUnder(study, "Existing", 1)));
  const [variance, sigma] = [valueOf(study, "Noise"), numberOf(study, "Noise", 0, 1)];
  const call = new Call<Cells>("IQPOWER", [all, theta, sigma, undefined, alpha, family.text, variance]);
  const power = await unlessRefused(run(call));
  return power === undefined ? undefined : asNumbers(power)[0];
}
