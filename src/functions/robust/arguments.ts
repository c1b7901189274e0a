import { InputError, quote, say, show } from "../../core/errors";
import { LIMITS } from "../../core/limits";
import type { Vector } from "../../core/numeric/linear";
import { uniformPrior, type Prior } from "../../core/robust/prior";
import type { Study } from "../../core/study/study";
import { noNumbers, readBlock } from "../cells/block";
import type { Cells } from "../cells/cell";
import { readModel, type ProblemArguments } from "../cells/problem";
import { inModelOrder, labelKey, orderByLabels, readLabelled, readTheta, requireSize } from "../cells/theta";
import { studyOf } from "../study/problem";

/** Every parameter lies between `low` and `high`, which may be equal. */
interface Box {
  readonly low: Vector;
  readonly high: Vector;
}

/** Either end may come first: half of a negative parameter is above it. */
function boxOf(first: readonly number[], second: readonly number[]): Box {
  if (first.length !== second.length) {
    throw new InputError(
      "high",
      say`{high} has ${second.length} numbers, but {low} has ${first.length}.`,
      "Give one for each parameter in both.",
    );
  }
  return {
    low: first.map((value, j) => Math.min(value, second[j])),
    high: first.map((value, j) => Math.max(value, second[j])),
  };
}

/** A problem over a box of parameters, and the order of `low`'s cells. */
export function readBoxProblem(
  low: Cells,
  high: Cells,
  problem: ProblemArguments,
): { study: Study & { prior: Prior }; order: readonly number[] } {
  const model = readModel(problem.model, low);
  const [first, second] = [readTheta(low, model, "low"), readTheta(high, model, "high")];
  // Where only one of the two has labels, the other is laid out like it.
  const [order, unlabelled] = first.labelled ? [first.order, second] : [second.order, first];
  const [lows, highs] = [first, second].map((theta) =>
    theta === unlabelled && !theta.labelled && order.length === theta.values.length
      ? inModelOrder(theta.values, order)
      : theta.values,
  );
  const box = boxOf(lows, highs);
  const middle = box.low.map((value, j) => (value === box.high[j] ? value : value / 2 + box.high[j] / 2));
  const study = studyOf(model, { values: middle, order }, problem);
  return { study: { ...study, prior: uniformPrior(box.low, box.high) }, order };
}

/** A box with no model to match its labels to, in the order of its cells. */
export function readPlainBox(low: Cells, high: Cells): Box {
  const wanted = (): string => "one number for each parameter";
  const [first, second] = [readLabelled("low", low, wanted), readLabelled("high", high, wanted)];
  const [keys, others] = [first, second].map(({ labels }) =>
    labels.map((label) => (typeof label === "string" ? labelKey(label) : "")),
  );
  const misplaced = others.findIndex((key, j) => key !== "" && key !== keys[j] && keys.includes(key));
  if (misplaced >= 0) {
    const label = quote(String(second.labels[misplaced]));
    throw new InputError(
      "high",
      say`{high} has ${label} in another place than {low}.`,
      "Put both in the model's order.",
    );
  }
  return boxOf(first.numbers, second.numbers);
}

/** Rows of parameters, with or without a last column of weights. Rows of weight 0 are left out. */
export function readScenarios(cells: Cells, problem: ProblemArguments): Study {
  const model = readModel(problem.model);
  const block = readBlock("scenarios", cells, LIMITS.scenarios, "scenarios");
  const { values, grid, rows, columns } = block;
  if (rows.length === 0) throw noNumbers("scenarios", block, "a row of parameters for each scenario");
  const size = model.size ?? columns.length - 1;
  if (columns.length !== size && columns.length !== size + 1) {
    throw new InputError(
      "scenarios",
      say`{scenarios} has ${columns.length} columns of numbers, but the model has ${size} parameters.`,
      "Give a column for each, and one of weights if you wish.",
    );
  }
  requireSize("scenarios", model, size);
  const headers = columns.slice(0, size).map((c) => grid[rows[0] - 1]?.[c]);
  const order = orderByLabels("scenarios", model, headers);
  const scenarios = values.map((numbers, i) => {
    const row = rows[i];
    if (numbers.includes(undefined))
      throw new InputError("scenarios", say`{scenarios} has a blank in row ${row + 1}.`, "Fill it in.", {
        row,
      });
    const weight = numbers[size] ?? 1;
    if (weight < 0)
      throw new InputError(
        "scenarios",
        say`{scenarios} has the negative weight ${show(weight)} in row ${row + 1}.`,
        "Use 0 or more.",
        { row },
      );
    return { row, weight, theta: inModelOrder(numbers.slice(0, size) as number[], order) };
  });
  const weighty = scenarios.filter(({ weight }) => weight > 0);
  if (weighty.length === 0)
    throw new InputError(
      "scenarios",
      say`{scenarios} has only weights of 0.`,
      "Give a row a weight above 0.",
    );
  const study = studyOf(model, { values: weighty[0].theta, order }, problem);
  return { ...study, scenarios: weighty, judge: "average" };
}
