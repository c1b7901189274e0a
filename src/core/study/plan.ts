import type { Constraints } from "../design/objective";
import { InputError, restated, say } from "../errors";
import { checkSettings, exactDesign } from "../exact";
import { solveLocal } from "../solve";
import type { Design, ExactDesign, Progress } from "../types";
import { AverageJudge } from "./average";
import { inShares, pooled, runsOf } from "./designs";
import { digitsFor, withinDigits } from "./digits";
import { effectivePrior } from "./inert";
import { onListIfCornered } from "./joins";
import { stage, type Judge } from "./judge";
import { basisAt, goalsAt, type Study } from "./study";
import { WorstJudge } from "./worst";

export function judgeOf(study: Study): Judge {
  const prior = effectivePrior(study);
  const hasOneCase = study.aims.length === 1 && prior.ranges.length === 0;
  return study.judge === "worst" && !hasOneCase
    ? new WorstJudge(study, prior)
    : new AverageJudge(study, prior);
}

/** The certified optimum in shares. */
export function planShares(given: Study, progress?: Progress): Design {
  const study = onListIfCornered(given);
  const { aims, prior, scenarios, allowed, digits } = study;
  // The commonest question takes microseconds, and needs no judge.
  if (aims.length === 1 && !prior && !scenarios && !allowed && !digits)
    return solveLocal(goalsAt(study)[0]).design;
  const judge = judgeOf(study);
  if (!digits) return judge.shares({ allowed }, progress);
  const near = allowed ? [] : judge.shares({}, stage(progress, 0, 0.7)).points;
  return judge.shares({ allowed: withinDigits(study, digits, near) }, stage(progress, 0.7, 1));
}

/** What the shares of the runs that are free to be placed must allow for. */
export function constraintsFor({ allowed, existing, required }: Study, runs: number): Constraints {
  const fixed = pooled(existing, required);
  return {
    allowed,
    existing: fixed.points.length > 0 ? inShares(fixed, runs - runsOf(required)) : undefined,
  };
}

/** The runs that a study places by rule, and not for its aims. */
export function reservedRuns({ required, checks }: Study): number {
  return runsOf(required) + (checks ? checks.settings * checks.runs : 0);
}

/** The best whole runs that the search finds. */
export function planRuns(
  study: Study,
  runs: number,
  judge: Judge = judgeOf(study),
  progress?: Progress,
): ExactDesign {
  const { checks, required, allowed } = study;
  const reserved = reservedRuns(study);
  if (runs < reserved) {
    const what = !checks
      ? say`{required} has`
      : required
        ? say`{required} and {checks} take`
        : say`{checks} take`;
    throw new InputError(
      "runs",
      say`{runs} is ${runs}, but ${what} ${reserved}.`,
      "Give more runs, or ask for fewer of those.",
    );
  }
  if (!checks) return searched(study, runs, judge, progress);

  let main: ExactDesign;
  try {
    main = searched(study, runs - checks.settings * checks.runs, judge, stage(progress, 0, 0.6));
  } catch (error) {
    throw restated(error, { runs: say`{runs} less the checks` });
  }
  const taken = pooled(main, study.existing).points;
  const points = checkSettings(basisAt(study), taken, checks.settings, {
    allowed,
    digits: digitsFor(study, runs),
  });
  const extra = pooled({ points, counts: points.map(() => checks.runs) });
  // The checks inform the aims too, so the other runs may now do better elsewhere, if that loses no setting.
  const moved = searched(
    { ...study, required: pooled(required, extra) },
    runs,
    judge,
    stage(progress, 0.6, 1),
  );
  return moved.points.length >= main.points.length + points.length ? moved : pooled(main, extra);
}

function searched(study: Study, runs: number, judge: Judge, progress?: Progress): ExactDesign {
  const { existing, required, allowed, repeats: maxRepeats } = study;
  const request = { runs, existing, required, allowed, maxRepeats, digits: digitsFor(study, runs) };
  return judge.wholeRuns(
    (objective, start, from) => exactDesign(objective, { ...request, start, from }),
    constraintsFor(study, Math.max(runs, runsOf(required) + 1)),
    existing,
    progress,
  );
}
