import type { Cells } from "../../functions/cells/cell";
import type { WorksheetFunction } from "../../functions/define";
import { canUseWorkers } from ".";
import { CallCache } from "./cache";
import type { Outcome, Request } from "./messages";

/** A call is moved to a worker at its first checkpoint after this long, which keeps it under about 50 ms. */
export const IN_LINE_MILLISECONDS = 25;
/** Excel sends many calls at once, and restarts an add-in that does not yield for 5 s. */
export const TURN_MILLISECONDS = 250;
/** Merely reading more cells than this, before the code is warm, would use up the time. */
export const IN_LINE_CELLS = 4000;
/** A quicker call costs less to repeat than to remember. */
const WORTH_REMEMBERING_MILLISECONDS = 3;

const OVERDUE = new Error("The call is to be moved to a worker.");

function countCells(args: readonly Cells[]): number {
  let count = 0;
  for (const cells of args)
    if (Array.isArray(cells)) count += cells.length * (Array.isArray(cells[0]) ? cells[0].length : 1);
  return count;
}

/**
 * Chooses between the spreadsheet's own thread and a worker by the work that a call turns out to need. Each
 * is tried in line, and one that overstays starts afresh in a worker, which is safe because functions are pure.
 */
export class Calculator {
  /** The milliseconds spent since the thread last yielded. */
  private spent = 0;

  constructor(
    private readonly cache: CallCache = new CallCache(),
    private readonly hasWorkers: () => boolean = canUseWorkers,
  ) {}

  /** The outcome, if it is remembered or can be had by the `deadline`. With no workers there is no deadline. */
  now(compute: WorksheetFunction, request: Request, deadline?: number): Outcome | undefined {
    const limited = this.hasWorkers();
    if (limited && countCells(request.args) > IN_LINE_CELLS) return undefined;
    const known = this.cache.recall(request);
    if (known || (limited && this.spent >= TURN_MILLISECONDS)) return known;

    const start = Date.now();
    const outcome = attempt(
      compute,
      request,
      limited ? (deadline ?? start + IN_LINE_MILLISECONDS) : undefined,
    );
    const taken = Date.now() - start;
    if (limited && taken > 0) this.charge(taken);
    if (outcome && taken >= WORTH_REMEMBERING_MILLISECONDS) this.cache.remember(request, outcome);
    return outcome;
  }

  /** The outcome, at once if possible. The signal is asked for only by a call that has to wait. */
  call(compute: WorksheetFunction, request: Request, signal: () => AbortSignal): Outcome | Promise<Outcome> {
    return this.now(compute, request) ?? this.cache.call(request, signal());
  }

  private charge(milliseconds: number): void {
    if (this.spent === 0) setTimeout(() => (this.spent = 0));
    this.spent += milliseconds;
  }
}

function attempt(
  compute: WorksheetFunction,
  { args, decimalMark }: Request,
  deadline: number | undefined,
): Outcome | undefined {
  let overdue = false;
  function checkpoint(): void {
    overdue ||= Date.now() > deadline!;
    if (overdue) throw OVERDUE;
  }
  // Whatever follows an interruption is dropped, even if some handler on the way made an answer of it.
  try {
    const answer = compute.run(args, deadline === undefined ? { decimalMark } : { decimalMark, checkpoint });
    return overdue ? undefined : answer;
  } catch (error) {
    return overdue ? undefined : { error };
  }
}
