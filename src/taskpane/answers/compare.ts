import { findCriterion } from "../../core/criteria";
import type { Cells, Table } from "../../functions/cells/cell";
import { asNumbers, Call, unlessRefused, withoutCautions, type Run } from "../calls/calls";
import { aimsOf } from "../curves/aims";
import type { Family, Guess } from "../curves/guess";
import {
  amountOf,
  asAllocation,
  designCells,
  inWholeRuns,
  placeOf,
  type Allocation,
} from "../input/allocation";
import type { Point } from "../plots/series";
import { gridOf, viewOf, type View } from "../plots/view";
import { blockOf, rowsOf, valueOf, without, type Facts, type Value } from "../state/facts";
import { worthOf } from "./plan";

export interface Judged {
  readonly design: Allocation;
  readonly study: Facts;
  readonly family: Family;
  readonly guess: Guess;
}

/** The runs that the best design needs for the precision of `runs` at this efficiency. */
export function matchingRuns(runs: number, efficiency: number): number {
  // An optimal design's efficiency can be a rounding error above a whole share.
  return Math.ceil(runs * efficiency - 1e-6);
}

/** The runs at one setting, moved. */
export interface Move {
  readonly from: readonly number[];
  readonly to: Allocation;
  readonly overall: number;
}

/** Each setting costs a plan, so a longer design is only told where another run would help. */
const MOST_TRIED = 24;

/** For each setting, IQPLAN places its runs afresh with the others counted as done. The best of those. */
export async function bestMove(
  { design, study }: Pick<Judged, "design" | "study">,
  run: Run,
): Promise<Move | undefined> {
  if (!inWholeRuns(design) || design.length < 2 || design.length > MOST_TRIED) return undefined;
  const open = without(study, "Precision", "Power", "Checks", "Required", "Repeats");
  let best: Move | undefined;
  for (const from of design) {
    const rest = design.filter((row) => row !== from);
    const block = blockOf({
      ...open,
      Runs: [[amountOf(from)]],
      Existing: [...rowsOf(study, "Existing"), ...rest],
    });
    const placed = await unlessRefused(run(new Call<Cells>("IQPLAN", [block])));
    if (placed === undefined) continue;
    const to = asAllocation(placed);
    const { overall } = await worthOf({ design: [...rest, ...to], study }, run);
    if (!best || overall > best.overall) best = { from, to, overall };
  }
  return best;
}

/** The arguments from theta on, of the functions that take one setting and one criterion. */
function problemOf({ study, family, guess }: Judged, criterion: Cells, target?: Cells): Cells[] {
  const [{ lower, upper }] = guess.limits;
  const variance = valueOf(study, "Noise");
  return [
    guess.curve.theta,
    lower,
    upper === Infinity ? "Inf" : upper,
    criterion,
    target,
    family.text,
    variance,
  ];
}

const COMPARED = ["D", "D1", "PEAK", "CE", "E", "A", "I"];

/** IQCOMPARE's table, for each criterion that makes sense for this curve. */
export async function underOtherAims(judged: Judged & { predictAt: Value }, run: Run): Promise<Table> {
  const target = judged.predictAt === 0 ? "0" : judged.predictAt;
  const callOf = (name: string, criterion: Cells): Call<Cells> =>
    new Call(name, [designCells(judged.design), ...problemOf(judged, criterion, target)]);
  const usable = [];
  for (const criterion of COMPARED)
    if ((await unlessRefused(run(callOf("IQEFFICIENCY", criterion)))) !== undefined) usable.push(criterion);
  return withoutCautions(await run(callOf("IQCOMPARE", usable)));
}

export interface Sensitivities {
  readonly aim: string;
  readonly view: View;
  /** Undefined for a design that has no sensitivity. */
  readonly own?: readonly Point[];
  readonly optimal?: readonly Point[];
}

/** Up to this many settings, a design's line is drawn through each of them exactly. */
const MOST_MARKED = 50;

/** The sensitivity of a design for the first aim at the guess, beside that of the optimal one. */
export async function sensitivities(judged: Judged, run: Run): Promise<Sensitivities> {
  const [aim = "D"] = aimsOf(judged.study);
  const problem = findCriterion(aim) ? problemOf(judged, aim) : problemOf(judged, "C", aim);
  const optimum = asAllocation(await run(new Call("IQDESIGN", problem)));
  const view = viewOf(judged.guess, [...judged.design, ...optimum].map(placeOf));

  async function lineOf(design: Allocation): Promise<Point[] | undefined> {
    const marked = design.length <= MOST_MARKED ? design.map(([u]) => u).filter((u) => u >= view.from) : [];
    const settings = [...gridOf(view), ...marked].sort((a, b) => a - b);
    const result = await unlessRefused(
      run(new Call("IQSENSITIVITY", [settings, designCells(design), ...problem])),
    );
    return result === undefined ? undefined : asNumbers(result).map((y, i) => ({ x: settings[i], y }));
  }
  return { aim, view, own: await lineOf(judged.design), optimal: await lineOf(optimum) };
}
