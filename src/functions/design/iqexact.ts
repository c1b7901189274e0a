import { I } from "../../core/criteria/i";
import { InputError, say } from "../../core/errors";
import { LIMITS } from "../../core/limits";
import { coordinate, intervalOf } from "../../core/points";
import { withRunsDone } from "../../core/study/existing";
import { planRuns } from "../../core/study/plan";
import type { Cells } from "../cells/cell";
import { designTable, readAllowed, readExactDesign } from "../cells/design";
import { isOmitted, readCount } from "../cells/number";
import { problemArguments, readCriterion, type RestArguments } from "../cells/problem";
import { worksheetFunction } from "../define";
import { DEER, PROBLEM } from "../parameters";
import { openLimits, suppliedLimits } from "../study/limits";
import { ALLOWED, EXISTING } from "../study/parameters";
import { readProblem } from "../study/problem";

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
      ALLOWED,
      EXISTING,
      {
        name: "maxRepeats",
        description: "The most runs at any one setting, existing ones included. It needs allowed.",
        optional: true,
      },
    ],
  },
  (
    runs: Cells,
    theta: Cells,
    ...[lower, upper, criterion, target, model, variance, allowed, existing, maxRepeats]: Arguments
  ): number[][] => {
    const count = readCount("runs", runs, LIMITS.runs);
    const study = readProblem(theta, problemArguments([lower, upper, criterion, target, model, variance]));
    const stated = intervalOf(study.domain);
    const hasUpper = stated.upper < Infinity;
    // The criterion that averages over the interval does so from 0, once it has an upper limit.
    const hasLower = !isOmitted(lower) || (hasUpper && readCriterion(criterion) === I);
    const limits = { lower: hasLower ? stated.lower : undefined, upper: hasUpper ? stated.upper : undefined };
    const settings = isOmitted(allowed) ? undefined : readAllowed(allowed, openLimits(limits));
    const done = isOmitted(existing)
      ? undefined
      : readExactDesign(existing, {
          argument: "existing",
          domain: stated,
          beyond: true,
          onePointServes: () => false,
        });
    const repeats = isOmitted(maxRepeats) ? undefined : readCount("maxRepeats", maxRepeats, LIMITS.runs);
    if (repeats && !settings) {
      throw new InputError(
        "maxRepeats",
        say`{maxRepeats} is ${repeats}, but a cap needs {allowed}: without it, runs could lie as close as they liked.`,
        "List the allowed settings.",
      );
    }
    const domain = suppliedLimits(
      limits,
      (settings ?? []).map((point) => coordinate(point, 0)),
    );
    const { points, counts } = planRuns(
      withRunsDone({ ...study, domain, allowed: settings, repeats }, done),
      count,
    );
    return designTable(points, counts);
  },
);
