import { CRITERIA, findCriterion } from "../../core/criteria";
import type { Criterion, Target } from "../../core/criteria/criterion";
import type { Experiment } from "../../core/design/experiment";
import { InputError, show } from "../../core/errors";
import { findModel, MODELS } from "../../core/models";
import type { Model } from "../../core/models/model";
import { powerNoise } from "../../core/noise";
import type { Interval } from "../../core/types";
import { readBlock } from "./block";
import type { Cell, Cells } from "./cell";
import {
  isBlank,
  isOmitted,
  numberIn,
  readOptionalNumber,
  rowsOf,
  showCell,
  singleCell,
  tidy,
} from "./number";
import { inModelOrder, readTheta } from "./theta";

/** The arguments that follow theta in every function that states a problem. */
export type RestArguments = [
  lower?: Cells,
  upper?: Cells,
  criterion?: Cells,
  target?: Cells,
  model?: Cells,
  variance?: Cells,
];

export function readModel(cells: Cells): Model {
  const cell = singleCell("model", cells);
  if (cell === null || cell === 0) return MODELS[0];
  if (typeof cell === "string" || typeof cell === "number") return findModel(tidy(String(cell)));
  throw new InputError("model", `model is ${showCell(cell)}. Give a name such as "IQ1", or a formula.`);
}

const NAMED_POWERS = new Map([
  ["constant", 0],
  ["poisson", 1],
  ["cv", 2],
]);
const LARGEST_POWER = 10;

/** The power k in Var(y) = σ²·mean^k. */
export function readVariance(cells: Cells): number {
  const cell = singleCell("variance", cells);
  if (cell === null) return 0;
  const power = NAMED_POWERS.get(tidy(String(cell)).toLowerCase()) ?? numberIn("variance", cell);
  if (power !== undefined && Math.abs(power) <= LARGEST_POWER) return power;
  throw new InputError(
    "variance",
    `variance is ${showCell(cell)}. Give "constant", "poisson", "cv", or the power of the mean, ` +
      `from −${LARGEST_POWER} to ${LARGEST_POWER}.`,
  );
}

export function readInterval(lowerCells: Cells, upperCells: Cells): Interval {
  const lower = readOptionalNumber("lower", lowerCells) ?? 0;
  const cell = singleCell("upper", upperCells);
  const unlimited =
    cell === Infinity || (typeof cell === "string" && /^\+?(inf|infinity|∞)$/i.test(tidy(cell)));
  const given = unlimited ? undefined : readOptionalNumber("upper", cell);
  const upper = given === undefined || (given === 0 && lower >= 0) ? Infinity : given;
  if (upper > lower) return { lower, upper };
  throw new InputError(
    "upper",
    `upper (${show(upper)}) is not above lower (${show(lower)}). Give the lower limit first.`,
  );
}

/** The criterion in one cell; undefined for a blank. */
export function criterionIn(cell: Cell): Criterion | undefined {
  if (cell === 0 || isBlank(cell)) return undefined;
  const criterion = typeof cell === "string" ? findCriterion(tidy(cell)) : undefined;
  if (criterion) return criterion;
  const names = CRITERIA.map(({ name }) => name).join(", ");
  throw new InputError("criterion", `criterion ${showCell(cell)} is not known. Use one of ${names}.`);
}

export function readCriterion(cells: Cells): Criterion {
  const criteria = readCriteria(cells);
  if (criteria.length <= 1) return criteria[0] ?? CRITERIA[0];
  throw new InputError("criterion", `criterion lists ${criteria.length} aims. Give one, or use IQCOMPOUND.`);
}

/** A list of criteria: a range, or one cell such as "D, E". Empty if it is omitted. */
export function readCriteria(cells: Cells): Criterion[] {
  const criteria: Criterion[] = [];
  for (const row of rowsOf(cells)) {
    for (const cell of row) {
      for (const name of typeof cell === "string" ? cell.split(/[,;]/) : [cell]) {
        const criterion = criterionIn(name);
        if (criterion) criteria.push(criterion);
      }
    }
  }
  return criteria;
}

/** What a criterion aims at. Coefficients and positions follow theta's cells, as `order` gives them. */
export function readTarget(cells: Cells, criterion: Criterion, order: readonly number[]): Target {
  if (!criterion.target) return [];
  const wanted = `${criterion.name} needs ${criterion.target.description}`;
  if (isOmitted(cells)) {
    const zero = criterion.target.kind === "setting" ? ' To aim at 0, write it as text: "0".' : "";
    throw new InputError("target", `target is empty or 0, but ${wanted}.${zero}`);
  }
  const { values } = readBlock("target", cells);
  const numbers = values.flatMap((row) => row.filter((value) => value !== undefined));
  const refuse = (found: string): InputError => new InputError("target", `target ${found}, but ${wanted}.`);
  if (numbers.length === 0)
    throw refuse(
      `is ${showCell(
        rowsOf(cells)
          .flat()
          .find((cell) => !isBlank(cell)),
      )}`,
    );
  const size = order.length;
  switch (criterion.target.kind) {
    case "setting":
      if (numbers.length > 1) throw refuse(`holds ${numbers.length} numbers`);
      return [numbers];
    case "positions": {
      const positions = numbers.filter((position) => position !== 0);
      const wrong = positions.find((position) => order[position - 1] === undefined);
      if (wrong !== undefined || positions.length === 0)
        throw refuse(`holds ${show(wrong ?? 0)} (theta has ${size})`);
      return [[...new Set(positions)].map((position) => order[position - 1])];
    }
    case "coefficients": {
      const rows = values[0].length === 1 && size > 1 ? [numbers] : values;
      const short = rows
        .map((row) => row.filter((value) => value !== undefined))
        .find((row) => row.length !== size);
      if (short) throw refuse(`has a row of ${short.length} (theta has ${size})`);
      if (rows[0].length !== size) throw refuse("has blanks among its numbers");
      return rows.map((row) => inModelOrder(row as number[], order));
    }
  }
}

/** An experiment as the cells state it, and the order of theta's cells. */
export interface GivenExperiment extends Experiment {
  readonly order: readonly number[];
}

export function readExperiment(
  theta: Cells,
  [lower, upper, , , model, variance]: RestArguments,
): GivenExperiment {
  const family = readModel(model);
  const { values, order } = readTheta(theta, family);
  return {
    curve: family.curve(values),
    domain: readInterval(lower, upper),
    noise: powerNoise(readVariance(variance)),
    order,
  };
}

export function undefinedAt(argument: string, setting: number): InputError {
  return new InputError(
    argument,
    `${argument} holds ${show(setting)}, where the curve has a pole or is undefined. Leave it out, or check theta.`,
  );
}
