import { caution } from "../context";
import { spanOf, vectorsAt } from "../design/loss";
import type { Objective } from "../design/objective";
import { InputError, say } from "../errors";
import { sum } from "../numeric/linear";
import { coordinatesOf, showPoint } from "../points";
import type { Design, ExactDesign, Point } from "../types";
import { joined, type Scored } from "./designs";
import { hasDigits } from "./pools/decimals";
import { roomAt, type Problem } from "./problem";

export interface ExactRequest {
  /** The new runs, the required ones among them. */
  readonly runs: number;
  /** Runs that count in the information and against the cap, and are not listed. They may lie anywhere. */
  readonly existing?: ExactDesign;
  /** Runs that the design must hold. They need not be allowed, nor have few digits. */
  readonly required?: ExactDesign;
  /** Distinct and ascending. Without them, any setting in the region will do. */
  readonly allowed?: readonly Point[];
  /** The most runs at one setting. It needs `allowed` or `digits`. */
  readonly maxRepeats?: number;
  /** The most significant digits in a setting. */
  readonly digits?: number;
  /** The optimum in shares, if it is known. */
  readonly start?: Design;
  /** A result for the same request on a like objective. The search goes on from it. */
  readonly from?: ExactDesign;
}

export const NO_RUNS: ExactDesign = { points: [], counts: [] };

export function requireConsistent(
  { runs, maxRepeats, allowed, digits }: ExactRequest,
  free: number,
  required: ExactDesign,
): void {
  if (free < 0) {
    throw new InputError(
      "runs",
      say`{runs} is ${runs}, fewer than the ${runs - free} runs of {required}.`,
      "Give more runs, or require fewer.",
    );
  }
  if (maxRepeats === undefined) return;
  if (!allowed && !digits) {
    throw new InputError(
      "maxRepeats",
      say`{maxRepeats} is ${maxRepeats}, but a cap needs {allowed}: without it, runs could lie as close as they liked.`,
      "List the allowed settings.",
    );
  }
  const over = required.counts.findIndex((count) => count > maxRepeats);
  if (over >= 0) {
    throw new InputError(
      "maxRepeats",
      say`{maxRepeats} is ${maxRepeats}, but {required} has ${required.counts[over]} runs at ${showPoint(required.points[over])}.`,
      "Raise it, or require fewer.",
    );
  }
}

/** The allowed settings that have few enough digits. */
export function usable(allowed: readonly Point[], digits: number | undefined): readonly Point[] {
  if (!digits) return allowed;
  const fits = (point: Point): boolean => coordinatesOf(point).every((u) => hasDigits(u, digits));
  const [kept, example] = [allowed.filter(fits), allowed.find((point) => !fits(point))];
  if (example === undefined) return allowed;
  const cause = say`{digits} is ${digits}, which rules out ${kept.length === 0 ? "all" : allowed.length - kept.length} of the settings in {allowed}, such as ${showPoint(example)}.`;
  const remedy = say`Raise {digits}, or leave it out.`;
  if (kept.length === 0) throw new InputError("digits", cause, remedy);
  caution(cause, remedy, "digits");
  return kept;
}

export function requireRoom(
  problem: Problem,
  { allowed, digits, maxRepeats = Infinity }: ExactRequest,
): void {
  const { pool, runs } = problem;
  const room = pool.all && maxRepeats < Infinity ? sum(roomAt(pool.all, problem)) : Infinity;
  if (room >= runs) return;
  const settings = allowed ? "the allowed settings" : `settings of ${digits} digit${digits === 1 ? "" : "s"}`;
  throw new InputError(
    "maxRepeats",
    say`{maxRepeats} is ${maxRepeats}, which leaves room for ${room} new runs at ${settings}, not ${runs}.`,
    `Raise it, allow more ${allowed ? "settings" : "digits"}, or ask for fewer runs.`,
  );
}

/** The design with the required runs, if it can estimate what is asked. */
export function estimable(
  { design, loss }: Scored,
  objective: Objective,
  request: ExactRequest,
): ExactDesign {
  if (loss < Infinity) return joined(design, request.required ?? NO_RUNS);
  throw inestimable(objective, request);
}

/** What to change, where no design can estimate what is asked. */
export function inestimable({ goals }: Objective, request: ExactRequest): InputError {
  const { runs, existing = NO_RUNS, required = NO_RUNS, allowed, digits } = request;
  const free = runs - sum(required.counts);
  const { basis } = goals.reduce((most, goal) => (goal.basis.size > most.basis.size ? goal : most));
  const { size } = basis;
  const need = goals.every(({ refit }) => refit)
    ? "to tell the model from its rival"
    : `to estimate what the criterion asks for, with ${size} parameter${size === 1 ? "" : "s"}`;
  const points = free + spanOf(vectorsAt(basis, [...existing.points, ...required.points])).length;
  const isShort = free === 0 || (points < size && (allowed?.length ?? size) >= size);
  if (isShort || !(allowed || digits)) {
    const beside =
      required.points.length > 0 ? say`, with ${sum(required.counts)} of them in {required}` : "";
    return new InputError("runs", say`{runs} is ${runs}${beside}, too few ${need}.`, "Give more runs.");
  }
  if (allowed)
    return new InputError(
      "allowed",
      say`{allowed} has too few informative settings ${need}.`,
      "Allow more settings.",
    );
  return new InputError(
    "digits",
    say`{digits} is ${digits!}, which leaves too few informative settings ${need}.`,
    "Allow more digits.",
  );
}
