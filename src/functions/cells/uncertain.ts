import { InputError, quote, show } from "../../core/errors";
import { LIMITS } from "../../core/limits";
import type { Model } from "../../core/models/model";
import type { Box, Scenario } from "../../core/robust/scenarios";
import type { Uncertain } from "../../core/robust/uncertain";
import { noNumbers, readBlock } from "./block";
import type { Cells } from "./cell";
import {
  readCriterion,
  readInterval,
  readModel,
  readTarget,
  readVariance,
  type RestArguments,
} from "./problem";
import { inModelOrder, labelKey, orderByLabels, readLabelled, readTheta, requireSize } from "./theta";

function readUncertain(model: Model, order: readonly number[], rest: RestArguments): Uncertain {
  const criterion = readCriterion(rest[2]);
  const [interval, variance] = [readInterval(rest[0], rest[1]), readVariance(rest[5])];
  return { model, interval, variance, criterion, target: readTarget(rest[3], criterion, order) };
}

/** Either end may come first: half of a negative parameter is above it. */
function boxOf(first: readonly number[], second: readonly number[]): Box {
  if (first.length !== second.length) {
    throw new InputError(
      "high",
      `high has ${second.length} numbers, but low has ${first.length}. Give one for each parameter in both.`,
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
  rest: RestArguments,
): { problem: Uncertain; box: Box; order: readonly number[] } {
  const model = readModel(rest[4]);
  const [first, second] = [readTheta(low, model, "low"), readTheta(high, model, "high")];
  // Where only one of the two has labels, the other is laid out like it.
  const [order, unlabelled] = first.labelled ? [first.order, second] : [second.order, first];
  const [lows, highs] = [first, second].map((theta) =>
    theta === unlabelled && !theta.labelled && order.length === theta.values.length
      ? inModelOrder(theta.values, order)
      : theta.values,
  );
  return { box: boxOf(lows, highs), problem: readUncertain(model, order, rest), order };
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
      `high has ${label} in another place than low. Put both in the model's order.`,
    );
  }
  return boxOf(first.numbers, second.numbers);
}

/** Rows of parameters, with or without a last column of weights. Rows of weight 0 are left out. */
export function readScenarios(
  cells: Cells,
  rest: RestArguments,
): { problem: Uncertain; scenarios: (Scenario & { row: number })[] } {
  const model = readModel(rest[4]);
  const block = readBlock("scenarios", cells, LIMITS.scenarios, "scenarios");
  const { values, grid, rows, columns } = block;
  if (rows.length === 0) throw noNumbers("scenarios", block, "a row of parameters for each scenario");
  const size = model.size ?? columns.length - 1;
  if (columns.length !== size && columns.length !== size + 1) {
    throw new InputError(
      "scenarios",
      `scenarios has ${columns.length} columns of numbers, but the model has ${size} parameters. Give a column for each, and one of weights if you wish.`,
    );
  }
  requireSize("scenarios", model, size);
  const headers = columns.slice(0, size).map((c) => grid[rows[0] - 1]?.[c]);
  const order = orderByLabels("scenarios", model, headers);
  const scenarios = values.map((numbers, i) => {
    const row = rows[i] + 1;
    if (numbers.includes(undefined))
      throw new InputError("scenarios", `scenarios has a blank in row ${row}. Fill it in.`);
    const weight = numbers[size] ?? 1;
    if (weight < 0)
      throw new InputError(
        "scenarios",
        `scenarios has the negative weight ${show(weight)} in row ${row}. Use 0 or more.`,
      );
    return { row, weight, theta: inModelOrder(numbers.slice(0, size) as number[], order) };
  });
  const weighty = scenarios.filter(({ weight }) => weight > 0);
  if (weighty.length === 0)
    throw new InputError("scenarios", "scenarios has only weights of 0. Give a row a weight above 0.");
  return { problem: readUncertain(model, order, rest), scenarios: weighty };
}
