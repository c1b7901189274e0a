import { caution } from "../../core/context";
import { InputError, say } from "../../core/errors";
import type { Family } from "../../core/fit/family";
import { fitModel, type Fit, type FitProblem } from "../../core/fit/fit";
import { groupBySetting, type Groups } from "../../core/fit/groups";
import { overDispersion } from "../../core/fit/judge/diagnosis";
import { dispersionOf } from "../../core/fit/judge/evidence";
import { ALARM } from "../../core/fit/judge/outliers";
import { boundParameters, type Finding } from "../../core/fit/judge/parameters";
import type { Model } from "../../core/models/model";
import type { Noise } from "../../core/noise";
import type { Cells } from "../cells/cell";
import { readData } from "../cells/data";
import { isOmitted } from "../cells/number";
import { readModel, readNoise } from "../cells/problem";
import { readTheta } from "../cells/theta";

/** The arguments that state a fit, in the order of FIT_PARAMETERS. */
export type FitArguments = [
  u: Cells,
  y: Cells,
  model?: Cells,
  variance?: Cells,
  start?: Cells,
  trials?: Cells,
  blocks?: Cells,
];

/** `rows` counts the responses, with those that are missing. */
export function readFitProblem([
  u,
  y,
  modelCells,
  variance,
  startCells,
  trials,
  blocks,
]: FitArguments): FitProblem & { rows: number } {
  const started = !isOmitted(startCells);
  const model = readModel(modelCells, started ? startCells : undefined);
  const noise = readNoise(variance);
  const start = started ? readTheta(startCells, model, "start").values : undefined;
  return {
    family: familyOf(model, start),
    noise,
    start,
    ...readGroups([u, y, trials, blocks], model.settings, noise),
  };
}

export function readGroups(
  [u, y, trials, blocks]: readonly Cells[],
  settings: readonly string[],
  noise: Noise,
): { groups: Groups; rows: number } {
  if (!noise.sigmaIsKnown && !isOmitted(trials)) {
    throw new InputError(
      "trials",
      say`{trials} is given, but {variance} is not "binomial".`,
      say`Set {variance} to "binomial" for proportions, or leave out {trials}.`,
    );
  }
  const data = readData(u, y, { settings, trials, blocks, binomial: noise.sigmaIsKnown });
  return { groups: groupBySetting(data), rows: data.responses.length + data.skipped };
}

/** A model to be fitted, whose degree no theta gives. */
export function familyOf(model: Model, start?: readonly number[]): Family {
  const size = model.size ?? start?.length;
  if (size !== undefined) return { model, size };
  throw new InputError(
    "model",
    say`{model} ${model.name} does not say its degree.`,
    `Add it to the name, as in "${model.name}2" or "${model.name}3".`,
  );
}

/** A fit whose limits are to be shown, with a caution for whatever makes them misleading. */
export function cautiousFit(problem: FitProblem): Fit {
  const fit = fitModel(problem);
  cautionOf(boundParameters(fit));
  const spread = fit.noise.sigmaIsKnown ? dispersionOf(fit.groups, fit.noise, fit.minimum) : undefined;
  if (spread && spread.pValue < ALARM) cautionOf([overDispersion(spread.dispersion, true)]);
  return fit;
}

export function cautionOf(findings: readonly Finding[]): void {
  for (const { fault, remedy } of findings) caution(`${fault}.`, remedy);
}
