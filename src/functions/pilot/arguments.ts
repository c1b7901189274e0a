import { InputError, show } from "../../core/errors";
import type { Family } from "../../core/fit/family";
import { LIMITS } from "../../core/limits";
import type { Model } from "../../core/models/model";
import { planStudy, type Study } from "../../core/plan/study";
import type { Cells } from "../cells/cell";
import { readDesign, type GivenDesign } from "../cells/design";
import { readCount, readNumber, readOptionalNumber, showCell, singleCell, tidy } from "../cells/number";
import { readModel, readVariance } from "../cells/problem";
import { readTheta } from "../cells/theta";

/** A model to be fitted, whose degree no theta gives. */
export function familyOf(model: Model, start?: readonly number[]): Family {
  const size = model.size ?? start?.length;
  if (size !== undefined) return { model, size };
  throw new InputError(
    "model",
    `model ${model.name} does not say its degree. Add it to the name, as in "${model.name}2" or "${model.name}3".`,
  );
}

export function readSwitch(argument: string, cells: Cells): boolean {
  const cell = singleCell(argument, cells);
  const text = tidy(String(cell ?? false)).toLowerCase();
  if (["true", "1"].includes(text)) return true;
  if (["false", "0"].includes(text)) return false;
  throw new InputError(argument, `${argument} is ${showCell(cell)}. Give TRUE or FALSE.`);
}

export function readStudy(
  designCells: Cells,
  theta: Cells,
  modelCells: Cells,
  variance: Cells,
): { study: Study; design: GivenDesign } {
  const model = readModel(modelCells);
  const { values } = readTheta(theta, model);
  const design = readDesign(designCells, { onePointServes: () => values.length === 1 });
  return { study: planStudy(model, values, design, readVariance(variance)), design };
}

export function readSigma(cells: Cells): number {
  const sigma = readNumber("sigma", cells);
  if (sigma > 0) return sigma;
  throw new InputError(
    "sigma",
    `sigma is ${show(sigma)}. Give the standard deviation of one measurement, above 0.`,
  );
}

export function readRuns(cells: Cells, { runs }: GivenDesign): number {
  if (readOptionalNumber("runs", cells)) return readCount("runs", cells, LIMITS.runs);
  if (runs !== undefined) return readCount("runs", runs, LIMITS.runs);
  throw new InputError(
    "runs",
    "runs is missing, and design has weights, not counts. Give the number of runs.",
  );
}

/** Nearer to 0 or 1 than this, a chance is beyond what the distributions resolve. */
const SLIGHTEST = 1e-12;

export function readChance(argument: string, cells: Cells, usual: number): number {
  const chance = readOptionalNumber(argument, cells) || usual;
  if (chance >= SLIGHTEST && chance <= 1 - SLIGHTEST) return chance;
  throw new InputError(
    argument,
    `${argument} is ${show(chance)}. Give a chance between 0 and 1, and not within ${SLIGHTEST} of either, such as ${usual}.`,
  );
}
