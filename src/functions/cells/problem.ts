import { CRITERIA, findCriterion } from "../../core/criteria";
import type { Criterion } from "../../core/criteria/criterion";
import { InputError, say, show, term } from "../../core/errors";
import { findModel, MODELS } from "../../core/models";
import type { Model } from "../../core/models/model";
import { BINOMIAL, CONSTANT, formulaNoise, powerNoise, type Noise } from "../../core/noise";
import { showPoint } from "../../core/points";
import type { Interval, Point } from "../../core/types";
import { isText } from "./block";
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
import { evidenceIn } from "./theta";

/** The arguments that follow theta in every function that states a problem. */
export type RestArguments = [
  lower?: Cells,
  upper?: Cells,
  criterion?: Cells,
  target?: Cells,
  model?: Cells,
  variance?: Cells,
];

export type ProblemArguments = Readonly<
  Record<"lower" | "upper" | "criterion" | "target" | "model" | "variance", Cells>
>;

/** The arguments that follow theta, by name. A model that has slipped into the target's place is an error. */
export function problemArguments([
  lower,
  upper,
  criterion,
  target,
  model,
  variance,
]: RestArguments): ProblemArguments {
  const text = isOmitted(target)
    ? undefined
    : rowsOf(target)
        .flat()
        .filter((cell) => !isBlank(cell));
  // A quantity may be a parameter that has a model's name, such as Growth.
  const mayBeQuantity = (): boolean =>
    !isOmitted(model) && readCriteria(criterion).some(({ name }) => name === "C");
  if (text?.length === 1 && namesModel(text[0]) && !mayBeQuantity()) {
    throw new InputError(
      "target",
      say`{target} holds the model ${showCell(text[0])}, which belongs one place further on.`,
      `Add a comma before it, as in …,"${readCriteria(criterion)[0]?.name ?? "D"}",,${showCell(text[0])}).`,
    );
  }
  return { lower, upper, criterion, target, model, variance };
}

/** True for a catalogue model's name, or a formula in a setting. */
function namesModel(cell: Cell): boolean {
  if (typeof cell !== "string" || !isText(cell) || /^[xu]$/i.test(tidy(cell))) return false;
  const isFormula = /[*/^+(·×]/.test(cell.split(";")[0]);
  if (isFormula) return /(^|[^\p{L}\d_])[xu](?![\p{L}\d_])/iu.test(cell) || /^[^(=]+\([^()]+\) *=/.test(cell);
  try {
    return Boolean(findModel(tidy(cell)));
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** The model that a cell names or states. `theta` and a study's `settings` help to read a formula's names. */
export function readModel(cells: Cells, theta?: Cells, settings?: readonly string[]): Model {
  const cell = singleCell("model", cells);
  if (cell === null || cell === 0) return MODELS[0];
  if (typeof cell === "string" || typeof cell === "number") {
    const text = tidy(String(cell));
    const isName = /^\w+$/.test(text);
    return findModel(text, { ...(!isName && theta !== undefined && evidenceIn(theta)), settings });
  }
  throw new InputError(
    "model",
    say`{model} is ${showCell(cell)}.`,
    'Give a name such as "IQ1", or a formula.',
  );
}

const NAMED_NOISE = new Map([
  ["constant", CONSTANT],
  ["poisson", { ...powerNoise(1), name: '"poisson"' }],
  ["cv", { ...powerNoise(2), name: '"cv"' }],
  ["binomial", BINOMIAL],
]);
const LARGEST_POWER = 10;

/** A kind of noise by name, the power k in Var(y) = σ²·mean^k, or a formula in the mean. */
export function readNoise(cells: Cells): Noise {
  const cell = singleCell("variance", cells);
  if (cell === null) return CONSTANT;
  const text = tidy(String(cell));
  const named = NAMED_NOISE.get(text.toLowerCase());
  if (named) return named;
  if (/\bmean\b/i.test(text)) return formulaNoise(text);
  const power = numberIn("variance", cell);
  if (power !== undefined && Math.abs(power) <= LARGEST_POWER) return powerNoise(power);
  throw new InputError(
    "variance",
    say`{variance} is ${showCell(cell)}.`,
    `Give "constant", "poisson", "cv", "binomial", a power of the mean from −${LARGEST_POWER} to ${LARGEST_POWER}, ` +
      'or a formula such as "1+mean^2".',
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
    say`{upper} (${show(upper)}) is not above {lower} (${show(lower)}).`,
    "Give the lower limit first.",
  );
}

/** The criterion in one cell; undefined for a blank. */
export function criterionIn(cell: Cell): Criterion | undefined {
  if (cell === 0 || isBlank(cell)) return undefined;
  const criterion = typeof cell === "string" ? findCriterion(tidy(cell)) : undefined;
  if (criterion) return criterion;
  const names = CRITERIA.map(({ name }) => name).join(", ");
  const slip = namesModel(cell) ? " A model goes two places further on." : "";
  throw new InputError(
    "criterion",
    say`{criterion} ${showCell(cell)} is not known.`,
    `Use one of ${names}.${slip}`,
  );
}

export function readCriterion(cells: Cells): Criterion {
  const criteria = readCriteria(cells);
  if (criteria.length <= 1) return criteria[0] ?? CRITERIA[0];
  throw new InputError(
    "criterion",
    say`{criterion} lists ${criteria.length} aims.`,
    "Give one, or use IQCOMPOUND.",
  );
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

export function undefinedAt(argument: string, point: Point): InputError {
  return new InputError(
    argument,
    say`${term(argument)} holds ${showPoint(point)}, where the curve has a pole or is undefined.`,
    say`Leave it out, or check {theta}.`,
  );
}
