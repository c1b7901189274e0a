import { caution, checkpoint } from "../context";
import type { Estimand } from "../criteria/criterion";
import { valueOf, withExisting } from "../design/objective";
import { runsAt } from "../exact/pools/pool";
import type { Vector } from "../numeric/linear";
import { contains } from "../points";
import type { Design, ExactDesign, Point, Progress } from "../types";
import { inRuns, inShares, pooled, runsOf } from "./designs";
import { onListIfCornered } from "./joins";
import { stage, type Judge } from "./judge";
import { constraintsFor, judgeOf } from "./plan";
import { powerOf } from "./power";
import { cautionIfUnfit, estimandsOf, parametersOf, Precision, sigmaOf } from "./precision";
import { unlessRefused } from "./refusals";
import { basisAt, type Study } from "./study";

/** A quantity at the guess. The error is Infinity if it cannot be estimated, and absent without σ and the runs. */
export interface Forecast {
  readonly name: string;
  readonly value: number;
  readonly error?: number;
  readonly halfWidth?: number;
}

export interface Assessment {
  readonly overall: number;
  readonly aims: readonly { readonly efficiency: number; readonly forecasts: readonly Forecast[] }[];
  readonly parameters: readonly Forecast[];
  /** The overall efficiency of the optimum in shares, which no plan can pass. Absent if it could not be certified. */
  readonly best?: number;
  /** Absent where the design is as good as that optimum. */
  readonly worthAdding?: Point;
  /** With doubt: the overall efficiency if the guess is right, and the parameters at which it is lowest. */
  readonly atGuess?: number;
  readonly worst?: Vector;
  /** Of the old and new runs together, where their number is known. */
  readonly runs?: number;
  readonly freedom?: number;
  readonly power?: number;
}

const USUAL_ALPHA = 0.05;
/** A design this near the best is as good, given how well the best is known. */
const AS_GOOD = 2e-4;
/** What is added to a design in shares to see where it helps most. */
const ADDED_SHARE = 0.02;

/** How well a design of so many new `runs` serves a study. Existing runs need that number. */
export function assess(given: Study, design: Design, runs?: number, progress?: Progress): Assessment {
  const study = onListIfCornered(given);
  const judge = judgeOf(study);
  const all = pooled(inRuns(design, runs ?? 1), study.existing);
  const optimum = optimumFor(study, judge, runs, stage(progress, 0, 0.5));
  const designs = [inShares(all), ...(optimum ? [optimum.whole] : [])];
  const [found, ofOptimum] = judge.efficiencies(designs, stage(progress, 0.5, 1));
  const overall = Math.min(found.overall, 1);
  const best = ofOptimum && Math.min(Math.max(ofOptimum.overall, overall), 1);
  if (Math.max(...found.aims) > 1 + AS_GOOD && all.points.some((u) => !contains(study.domain, u))) {
    caution(
      "Runs outside the limits make an aim more efficient than any design within them, which is shown as 1.",
    );
  }

  const { repeats = Infinity } = study;
  if (study.allowed && runs && optimum?.free.weights.some((share) => share * runs > repeats + 1))
    caution("Best possible takes no account of Repeats, so no plan may come near it.");

  const basis = basisAt(study);
  const precision = new Precision(basis, all);
  const sigma = runs === undefined ? undefined : sigmaOf(study);
  function forecast(estimand: Estimand): Forecast {
    const { name, value } = estimand;
    const unit = precision.errorOf(estimand);
    if (unit === Infinity) return { name, value, error: Infinity };
    if (sigma === undefined) return { name, value };
    return {
      name,
      value,
      error: sigma * unit,
      halfWidth: precision.multiple && precision.multiple * sigma * unit,
    };
  }
  const parameters = parametersOf(study).map(forecast);
  cautionIfUnfit(study, all, basis);

  const { budget, prior, aims } = study;
  const hasTest = budget?.kind === "power" || aims.some(({ rival }) => rival);
  const alpha = budget?.kind === "power" ? budget.alpha : USUAL_ALPHA;
  const isShort = optimum && overall < best! * (1 - AS_GOOD);
  return {
    overall,
    aims: aims.map((aim, a) => ({
      efficiency: Math.min(found.aims[a], 1),
      forecasts: aim.estimands ? estimandsOf(aim, study, basis).map(forecast) : [],
    })),
    parameters,
    best,
    worthAdding: isShort ? mostHelpful(judge, all, optimum.free, runs ? 1 : ADDED_SHARE, repeats) : undefined,
    atGuess: prior?.ranges.length
      ? Math.min(judgeOf({ ...study, prior: undefined }).efficiencies([designs[0]])[0].overall, 1)
      : undefined,
    worst: found.worst,
    runs: runs && Math.round(runsOf(all)),
    freedom: runs && precision.freedom,
    power: hasTest && sigma !== undefined ? powerOf(study, all, sigma, alpha) : undefined,
  };
}

/** The best shares of the runs that are free to be placed, and the whole design that they make. */
function optimumFor(
  study: Study,
  judge: Judge,
  runs?: number,
  progress?: Progress,
): { free: Design; whole: Design } | undefined {
  const hasRoom = runs !== undefined && runs > runsOf(study.required);
  const constraints = constraintsFor(hasRoom ? study : { ...study, required: undefined }, runs ?? 1);
  const free = unlessRefused(() => judge.shares(constraints, progress));
  return free && { free, whole: inShares(inRuns(withExisting(constraints, free), 1)) };
}

/** Of the optimum's settings, the one at which more runs do most, or else its weightiest that the design lacks. */
function mostHelpful(
  judge: Judge,
  runs: ExactDesign,
  optimum: Design,
  added: number,
  repeats: number,
): Point | undefined {
  const objective = judge.objectiveAt(inShares(runs));
  const trials = optimum.points.flatMap((point, i) => {
    checkpoint();
    if (runsAt(runs, point) >= repeats) return [];
    const trial = pooled(runs, { points: [point], counts: [added] });
    const isNew = trial.points.length > runs.points.length;
    return { point, value: valueOf(objective, inShares(trial)), claim: Number(isNew) + optimum.weights[i] };
  });
  return trials.sort((a, b) => a.value - b.value || b.claim - a.claim)[0]?.point;
}
