import { I } from "../../core/criteria/i";
import { meanOf } from "../../core/design/objective";
import { InputError } from "../../core/errors";
import { exactDesign } from "../../core/exact";
import { LIMITS } from "../../core/limits";
import type { Cells } from "../cells/cell";
import { designTable, readAllowed, readExactDesign } from "../cells/design";
import { readGoal } from "../cells/goal";
import { isOmitted, readCount } from "../cells/number";
import { readCriterion, readInterval, type RestArguments } from "../cells/problem";
import { worksheetFunction } from "../define";
import { DEER, PROBLEM } from "../parameters";

type Arguments = [...RestArguments, allowed?: Cells, existing?: Cells, maxRepeats?: Cells];

export const IQEXACT = worksheetFunction(
  {
    name: "IQEXACT",
    description: "Finds the best way to spend a whole number of runs, at the settings you can really use.",
    returns: "Two columns with no header: the settings in ascending order, and the new runs at each.",
    example: `=IQEXACT(10,${DEER},1,14,"D",0,"IQ1",0,{1,2,3,4,5,6,10,14})`,
    parameters: [
      { name: "runs", description: "How many new runs you can do." },
      ...PROBLEM,
      {
        name: "allowed",
        description: "The only settings you can use, such as whole weeks or stock dilutions.",
        optional: true,
        range: true,
        blanksMatter: true,
      },
      {
        name: "existing",
        description: "Runs already done: a list of settings, or two columns of settings and runs.",
        optional: true,
        range: true,
        blanksMatter: true,
      },
      {
        name: "maxRepeats",
        description: "The most runs at any one setting, existing ones included. It needs allowed.",
        optional: true,
      },
    ],
    slow: true,
  },
  (
    runs: Cells,
    theta: Cells,
    ...[lower, upper, criterion, target, model, variance, allowed, existing, maxRepeats]: Arguments
  ): number[][] => {
    const count = readCount("runs", runs, LIMITS.runs);
    const interval = readInterval(lower, upper);
    const settings = isOmitted(allowed) ? undefined : readAllowed(allowed, interval);
    const done = isOmitted(existing)
      ? { points: [], counts: [] }
      : readExactDesign(existing, { argument: "existing", interval, onePointServes: () => false });
    const cap = isOmitted(maxRepeats) ? undefined : readCount("maxRepeats", maxRepeats, LIMITS.runs);
    if (cap && !settings) {
      throw new InputError(
        "maxRepeats",
        `maxRepeats is ${cap}, but a cap needs allowed: without it, runs could lie as close as they liked. List the allowed settings.`,
      );
    }
    // A list of settings is its own upper limit, except to the criterion that averages over the interval.
    const highest = settings && Math.max(settings.at(-1)!, done.points.at(-1) ?? -Infinity);
    const limited =
      interval.upper === Infinity && highest && highest > interval.lower && readCriterion(criterion) !== I;
    const goal = readGoal(theta, [lower, limited ? highest : upper, criterion, target, model, variance]);
    const { points, counts } = exactDesign(meanOf([goal]), {
      runs: count,
      existing: done,
      allowed: settings,
      maxRepeats: cap,
    });
    return designTable(points, counts);
  },
);
