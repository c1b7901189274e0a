import { caution } from "../context";
import { InputError, quote, say, show } from "../errors";
import { LIMITS } from "../limits";
import { scaled } from "../numeric/linear";
import { fewestRuns } from "../plan/power";
import type { Design, ExactDesign, Progress } from "../types";
import type { Words } from "../wording";
import { inRuns, inShares, pooled, runsOf } from "./designs";
import { onListIfCornered } from "./joins";
import { stage } from "./judge";
import { judgeOf, planRuns, reservedRuns } from "./plan";
import { powerOf } from "./power";
import { estimandsOf, parametersOf, Precision, sigmaOf } from "./precision";
import { basisAt, type Budget, type Study } from "./study";

/** Up to this many, where the odd runs fall on a list can let a plan succeed though the next larger one fails. */
const FEW_RUNS = 16;

/** How runs, old and new, fall short of a target: undefined if they meet it. */
type Shortfall = (runs: ExactDesign) => { found: Words; remedy: Words } | undefined;

/** The plan in whole runs that a budget asks for. */
export function planBudget(given: Study, budget: Budget, progress?: Progress): ExactDesign {
  const study = onListIfCornered(given);
  if (budget.kind === "runs") return planRuns(study, budget.runs, undefined, progress);
  const sigma = sigmaOf(study);
  if (sigma === undefined) {
    throw new InputError(
      budget.kind,
      "The size of the noise is not given.",
      say`Give {sigma}, the standard deviation of one run, in the {variance} row.`,
    );
  }
  const shortfall =
    budget.kind === "precision" ? ofPrecision(study, sigma, budget.fraction) : ofPower(study, sigma, budget);
  function outOfReach(runs: ExactDesign, limit: Words): InputError {
    const { found, remedy } = shortfall(runs)!;
    return new InputError(budget.kind, say`It is out of reach: ${limit} ${found}.`, remedy);
  }

  if (study.existing && !shortfall(study.existing)) {
    caution(`The existing runs already reach the ${budget.kind}, so no new run is needed.`);
  }

  // The optimum in shares gives the number roughly, and cheaply.
  const judge = judgeOf(study);
  const reserved = reservedRuns(study);
  const shares = judge.shares({ allowed: study.allowed }, stage(progress, 0, 0.4));
  const rough = (free: Design, runs: number): ExactDesign =>
    pooled(inRuns(free, runs - runsOf(study.required)), study.existing, study.required);
  const largest = rough(shares, LIMITS.runs);
  if (shortfall(largest)) throw outOfReach(largest, `${LIMITS.runs.toLocaleString("en-US")} runs`);
  const least = Math.max(reserved, 1);
  const estimateFor = (free: Design, near: number): number =>
    fewestRuns(near, least, (runs) => !shortfall(rough(free, runs)));

  const plans = new Map<number, ExactDesign | InputError>();
  function planOf(runs: number): ExactDesign | InputError {
    if (!plans.has(runs)) {
      progress?.(1 - 0.6 * 0.8 ** plans.size);
      plans.set(
        runs,
        unlessUnfit(() => planRuns(study, runs, judge)),
      );
    }
    return plans.get(runs)!;
  }
  const meets = (plan: ExactDesign | InputError): boolean =>
    !(plan instanceof InputError) && !shortfall(pooled(plan, study.existing));
  const hasNoRoom = (plan: ExactDesign | InputError): boolean =>
    plan instanceof InputError && plan.argument === "maxRepeats";
  // Whole runs and their constraints change the proportions, so the first plan gives a better estimate.
  let estimate = estimateFor(shares, least);
  const first = planOf(estimate);
  if (estimate > FEW_RUNS && !(first instanceof InputError)) {
    const free = study.required
      ? pooled(first, { ...study.required, counts: scaled(study.required.counts, -1) })
      : first;
    if (runsOf(free) > 0) estimate = Math.min(estimateFor(inShares(free), estimate), 2 * estimate);
  }
  let fewest = fewestRuns(estimate, least, (runs) => hasNoRoom(planOf(runs)) || meets(planOf(runs)));
  if (!meets(planOf(fewest))) {
    const most = planOf(hasNoRoom(planOf(fewest)) ? Math.max(fewest - 1, least) : fewest);
    if (most instanceof InputError) throw most;
    throw outOfReach(
      pooled(most, study.existing),
      `the ${runsOf(most).toLocaleString("en-US")} runs that there is room for`,
    );
  }
  if (study.allowed && fewest <= FEW_RUNS && fewest - 2 >= least && meets(planOf(fewest - 2))) fewest -= 2;
  return planOf(fewest) as ExactDesign;
}

/** Too few runs to plan, or too many for the room, is an answer to this search. */
function unlessUnfit(plan: () => ExactDesign): ExactDesign | InputError {
  try {
    return plan();
  } catch (error) {
    if (error instanceof InputError && ["runs", "maxRepeats"].includes(error.argument)) return error;
    throw error;
  }
}

const rounded = (value: number): string => show(Number(value.toPrecision(3)));

function ofPrecision(study: Study, sigma: number, fraction: number): Shortfall {
  const basis = basisAt(study);
  const wanted = study.aims.flatMap((aim) => estimandsOf(aim, study, basis));
  const estimands = wanted.length > 0 ? wanted : parametersOf(study);
  const zero = estimands.find(({ value }) => value === 0);
  if (zero) {
    throw new InputError(
      "precision",
      `${quote(zero.name)} is 0 at the guess, so no half-width is a fraction of it.`,
      say`Aim at other quantities, or give {runs}.`,
    );
  }
  return (runs) => {
    const precision = new Precision(basis, runs);
    const multiple = precision.multiple;
    if (multiple === undefined)
      return { found: "leave none to measure the noise", remedy: "Allow more runs." };
    for (const estimand of estimands) {
      const reached = (multiple * sigma * precision.errorOf(estimand)) / Math.abs(estimand.value);
      if (reached <= fraction) continue;
      return reached < Infinity
        ? {
            found: `give ${quote(estimand.name)} to ${rounded(reached)}`,
            remedy: say`Ask for less, check {sigma}, or allow more settings.`,
          }
        : { found: `cannot estimate ${quote(estimand.name)}`, remedy: "Add it as an aim." };
    }
    return undefined;
  };
}

function ofPower(study: Study, sigma: number, { power, alpha }: { power: number; alpha: number }): Shortfall {
  const remedy = study.aims.some(({ rival }) => rival)
    ? say`Check {sigma}, widen the limits, or give a guess that differs more from the rival.`
    : say`Check {sigma} and the last term's guess, or add the aim D1.`;
  return (runs) => {
    const reached = powerOf(study, runs, sigma, alpha);
    return reached >= power ? undefined : { found: `give a power of ${rounded(reached)}`, remedy };
  };
}
