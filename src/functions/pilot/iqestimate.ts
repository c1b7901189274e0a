import { InputError, restated, say, show, term } from "../../core/errors";
import type { Family } from "../../core/fit/family";
import type { Fit } from "../../core/fit/fit";
import { negativeParameters } from "../../core/fit/judge/parameters";
import { profileLimits } from "../../core/fit/profile";
import type { Limit } from "../../core/fit/profileLimit";
import { deltaMethod } from "../../core/fit/uncertainty";
import { requireWithin } from "../../core/limits";
import { readQuantity, splitQuantities, type Quantity } from "../../core/quantity";
import { textOf } from "../../core/wording";
import type { Cells, Table } from "../cells/cell";
import { isBlank, rowsOf, showCell } from "../cells/number";
import { withCautions, worksheetFunction } from "../define";
import { cautionOf, cautiousFit, readFitProblem, type FitArguments } from "./fitting";
import { FIT_PARAMETERS, PILOT } from "./parameters";
import { AT_BOUND, ESTIMATE_HEADER, NO_FREEDOM, padded } from "./table";

const MOST_QUANTITIES = 1000;
/** A quantity that falls to this share of its estimate, and no further, is on its way to 0. */
const VANISHING = 0.01;

export const IQESTIMATE = worksheetFunction(
  {
    name: "IQESTIMATE",
    description:
      "Estimates what you came for, such as ED(50), Vmax/Km or PEAK(), with 95% profile-likelihood limits.",
    returns:
      "A header, then each quantity with its estimate, standard error and limits. A limit that does not exist is said in words.",
    example: `=IQESTIMATE("PEAK(), AT(5)",${PILOT})`,
    parameters: [
      {
        name: "quantities",
        description:
          'Formulas in the parameters, in cells or between commas: "Km, Vmax/Km, WHERE(50)". Empty for every parameter.',
        range: true,
      },
      ...FIT_PARAMETERS,
    ],
  },
  function (quantities: Cells, ...data: FitArguments): Table {
    const problem = readFitProblem(data);
    const wanted = readQuantities(quantities, problem.family);
    const fit = cautiousFit(problem);
    cautionOf(negativeParameters(fit));
    const found = wanted.map((quantity) => valueOf(quantity, fit));
    if (found.every((one) => one instanceof InputError)) throw found[0];
    const rows = wanted.map((quantity, k) => {
      const one = found[k];
      this.progress(k / wanted.length);
      return [
        quantity.text,
        ...(one instanceof InputError
          ? [textOf(one.explanation.cause, { quantities: "The quantity" })]
          : cellsOf(quantity, one, fit)),
      ];
    });
    return withCautions(padded([ESTIMATE_HEADER, ...rows]), this.cautions());
  },
);

function readQuantities(cells: Cells, { model, size }: Family): Quantity[] {
  const texts = rowsOf(cells).flatMap((line, row) =>
    line.flatMap((cell, column) => {
      if (isBlank(cell) || cell === 0) return [];
      if (typeof cell === "string") return splitQuantities(cell);
      throw new InputError(
        "quantities",
        say`{quantities} holds ${showCell(cell)}.`,
        'Give formulas as text, such as "Vmax/Km" or "WHERE(50)".',
        { row, column },
      );
    }),
  );
  requireWithin("quantities", texts.length, MOST_QUANTITIES, "quantities");
  return (texts.length > 0 ? texts : model.parameterNames(size)).map((text) =>
    readQuantity(text, model, size, "quantities"),
  );
}

type Value = ReturnType<Quantity["at"]>;

function valueOf(quantity: Quantity, { curve, groups }: Fit): Value | InputError {
  try {
    return quantity.at(curve, groups.range);
  } catch (error) {
    if (error instanceof InputError)
      return restated(error, { theta: "the fit", "lower and upper": term("u") }) as InputError;
    throw error;
  }
}

function cellsOf(quantity: Quantity, { value, gradient }: Value, fit: Fit): Table[number] {
  const { sigma, factor, held, groups } = fit;
  if (sigma === undefined) return [value, NO_FREEDOM];
  const error = deltaMethod(factor, held)(gradient);
  const [lower, upper] = profileLimits(fit, sigma, (curve) => quantity.find(curve, groups.range));
  const pinned = error === 0 && gradient.some((entry) => entry !== 0);
  return [
    value,
    pinned ? AT_BOUND : sigma * error,
    limitCell(lower, "lower", value),
    limitCell(upper, "upper", value),
  ];
}

function limitCell(limit: Limit, side: "lower" | "upper", estimate: number): number | string {
  if ("value" in limit) return limit.value;
  if (!Number.isFinite(limit.reaches)) return `No ${side} limit`;
  if (Math.abs(limit.reaches) < VANISHING * Math.abs(estimate))
    return `No ${side} limit ${estimate > 0 ? "above" : "below"} 0`;
  return `No ${side} limit found: ${show(Number(limit.reaches.toPrecision(3)))} still fits`;
}
