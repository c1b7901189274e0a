import type { Criterion } from "../../core/criteria/criterion";
import type { Goal } from "../../core/design/goal";
import { logLoss } from "../../core/design/loss";
import { InputError, say } from "../../core/errors";
import type { Model } from "../../core/models/model";
import { readQuantity, splitQuantities } from "../../core/quantity";
import { criterionAim, quantityAim, type Aim } from "../../core/study/aims";
import type { Study } from "../../core/study/study";
import type { Cells } from "../cells/cell";
import { readDesign, type GivenDesign } from "../cells/design";
import { isBlank, parseNumber, rowsOf } from "../cells/number";
import { readCriterion, readInterval, readModel, readNoise, type ProblemArguments } from "../cells/problem";
import { readTarget } from "../cells/target";
import { readTheta, type Theta } from "../cells/theta";

/** The study that the positional arguments state, with an aim for each criterion. */
export function readProblem(theta: Cells, problem: ProblemArguments, criteria?: readonly Criterion[]): Study {
  const model = readModel(problem.model, theta);
  return studyOf(model, readTheta(theta, model), problem, criteria);
}

/** The same, for a guess that has been read. */
export function studyOf(
  model: Model,
  guess: Pick<Theta, "values" | "order">,
  { lower, upper, criterion, target, variance }: ProblemArguments,
  criteria: readonly Criterion[] = [readCriterion(criterion)],
): Study {
  if (model.settings.length > 1) {
    throw new InputError(
      "model",
      say`{model} has the settings ${model.settings.join(", ")}, but this function takes one.`,
      "Use IQPLAN or IQASSESS, with a Setting row for each.",
    );
  }
  return {
    model,
    guess: guess.values,
    domain: readInterval(lower, upper),
    noise: readNoise(variance),
    aims: criteria.map((one) => readAim(one, target, model, guess.order)),
    judge: "worst",
  };
}

/** C and DS take quantities as well as numbers: C sums their variances, and DS wants them together. */
function readAim(criterion: Criterion, target: Cells, model: Model, order: readonly number[]): Aim {
  const kind = criterion.target?.kind;
  const texts = kind === "coefficients" || kind === "positions" ? formulasIn(target) : [];
  if (texts.length === 0) return criterionAim(criterion, readTarget(target, criterion, order));
  const quantities = texts
    .flatMap(splitQuantities)
    .map((text) => readQuantity(text, model, order.length, "target"));
  return quantityAim(quantities, kind === "positions" ? "together" : "sum");
}

/** None if there are numbers too, since the text is then their labels. */
function formulasIn(cells: Cells): string[] {
  const filled = rowsOf(cells).flatMap((row) => row.filter((cell) => cell !== 0 && !isBlank(cell)));
  return filled.every((cell) => typeof cell === "string" && parseNumber(cell) === undefined)
    ? (filled as string[])
    : [];
}

/** A design that is to be judged by these goals. */
export function readDesignFor(
  cells: Cells,
  goals: readonly Goal[],
  settings?: readonly string[],
): GivenDesign {
  return readDesign(cells, {
    settings,
    domain: goals[0].basis.experiment.domain,
    onePointServes: (point) =>
      goals.some((goal) => logLoss(goal, { points: [point], weights: [1] }) < Infinity),
  });
}
