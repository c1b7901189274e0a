import { InputError, say, show, term } from "../../core/errors";
import { LIMITS } from "../../core/limits";
import type { Noise } from "../../core/noise";
import { expectedOf, type Expected } from "../../core/plan/expected";
import type { Cells } from "../cells/cell";
import { readDesign, type GivenDesign } from "../cells/design";
import { readCount, readNumber, readOptionalNumber } from "../cells/number";
import { readModel, readNoise } from "../cells/problem";
import { readTheta } from "../cells/theta";

/** The arguments that IQPRECISION, IQPOWER and IQSAMPLESIZE share. */
type Planned = Readonly<Record<"design" | "theta" | "sigma" | "model" | "variance", Cells>>;

export function readPlanned(cells: Planned): { expected: Expected; design: GivenDesign; sigma: number } {
  const noise = readNoise(cells.variance);
  const sigma = readSigma(cells.sigma, noise);
  const model = readModel(cells.model, cells.theta);
  const { values } = readTheta(cells.theta, model);
  const design = readDesign(cells.design, {
    settings: model.settings,
    onePointServes: () => values.length === 1,
  });
  return { expected: expectedOf(model, values, design, noise), design, sigma };
}

export function readSigma(cells: Cells, { sigmaIsKnown }: Noise): number {
  const sigma = sigmaIsKnown ? readOptionalNumber("sigma", cells) || 1 : readNumber("sigma", cells);
  if (sigmaIsKnown ? sigma === 1 : sigma > 0) return sigma;
  throw new InputError(
    "sigma",
    say`{sigma} is ${show(sigma)}.`,
    sigmaIsKnown
      ? "Give 1 for binomial noise: a run is one trial."
      : "Give the standard deviation of one measurement, above 0.",
  );
}

export function readRuns(cells: Cells, { runs }: GivenDesign): number {
  if (readOptionalNumber("runs", cells)) return readCount("runs", cells, LIMITS.runs);
  if (runs !== undefined) return readCount("runs", runs, LIMITS.runs);
  throw new InputError(
    "runs",
    say`{runs} is missing, and {design} has weights, not counts.`,
    "Give the number of runs.",
  );
}

/** Nearer to 0 or 1 than this, a chance is beyond what the distributions resolve. */
const SLIGHTEST = 1e-12;

export function readChance(argument: string, cells: Cells, usual: number): number {
  const chance = readOptionalNumber(argument, cells) || usual;
  if (chance >= SLIGHTEST && chance <= 1 - SLIGHTEST) return chance;
  throw new InputError(
    argument,
    say`${term(argument)} is ${show(chance)}.`,
    `Give a chance between 0 and 1, and not within ${SLIGHTEST} of either, such as ${usual}.`,
  );
}
