import { NoAnswerError, say } from "../../core/errors";
import { clamp } from "../../core/fit/bounded";
import { t95 } from "../../core/fit/distributions";
import { blockShifts, type Fit } from "../../core/fit/fit";
import { negativeParameters } from "../../core/fit/judge/parameters";
import { covariance, uncertainties, type Estimate } from "../../core/fit/uncertainty";
import type { Cells, Table } from "../cells/cell";
import { singleCell, tidy } from "../cells/number";
import { withCautions, worksheetFunction } from "../define";
import { MODEL, VARIANCE } from "../parameters";
import { readSwitch } from "./arguments";
import { cautionOf, cautiousFit, readFitProblem } from "./fitting";
import { DATA, PILOT, START, TRIALS_AND_BLOCKS } from "./parameters";
import { AT_BOUND, ESTIMATE_HEADER, estimateRows, NO_FREEDOM, padded } from "./table";

export const IQFIT = worksheetFunction(
  {
    name: "IQFIT",
    description: "Fits the curve to your measurements and gives its parameters, ready to use as theta.",
    returns:
      "One row of estimates. With stats TRUE, a table: each parameter and the peak with its standard error " +
      "and 95% interval, then the residual SD, the degrees of freedom, the rows used and skipped, and each block's shift.",
    example: `=IQFIT(${PILOT})`,
    parameters: [
      ...DATA,
      MODEL,
      VARIANCE,
      {
        name: "stats",
        description:
          'TRUE for a labelled table with standard errors, intervals and the peak; "covariance" for that matrix.',
        optional: true,
      },
      START,
      ...TRIALS_AND_BLOCKS,
    ],
  },
  function (
    u: Cells,
    y: Cells,
    model?: Cells,
    variance?: Cells,
    stats?: Cells,
    start?: Cells,
    trials?: Cells,
    blocks?: Cells,
  ): Table {
    const wantsCovariance = tidy(String(singleCell("stats", stats))).toLowerCase() === "covariance";
    const labelled = !wantsCovariance && readSwitch("stats", stats);
    const problem = readFitProblem([u, y, model, variance, start, trials, blocks]);
    const fit = cautiousFit(problem);
    const shown = this.cautions();
    // Only the host hears of these: a further row would stop the table from spilling in saved workbooks.
    cautionOf(negativeParameters(fit));
    if (wantsCovariance) return covarianceOf(fit);
    return labelled ? withCautions(statistics(fit, problem.rows), shown) : [[...fit.curve.theta]];
  },
);

function covarianceOf({ factor, held, sigma }: Fit): Table {
  if (sigma !== undefined)
    return covariance(factor, held).map((line) => line.map((entry) => sigma ** 2 * entry + 0));
  throw new NoAnswerError(
    say`{y} has only as many responses as there are parameters, which leaves none to measure the noise.`,
    "Add a run.",
  );
}

function statistics(fit: Fit, rows: number): Table {
  const { family, groups, curve, factor, held, sigma, used } = fit;
  const t = sigma === undefined ? 0 : t95(fit.sigmaFreedom);
  function cellsOf({ value, error }: Estimate, parameter = -1): Table[number] {
    if (held[parameter]) return [value, AT_BOUND];
    if (sigma === undefined) return [value, NO_FREEDOM];
    const bounds = family.model.bounds?.[parameter];
    const limits = [value - t * sigma * error, value + t * sigma * error];
    return [value, sigma * error, ...limits.map((limit) => (bounds ? clamp(limit, bounds) : limit))];
  }
  const shifts = blockShifts(fit);
  return padded([
    ESTIMATE_HEADER,
    ...estimateRows(
      family.model.parameterNames(family.size),
      uncertainties(curve, factor, groups.range, held),
      cellsOf,
    ),
    ["Residual SD", sigma ?? NO_FREEDOM],
    ["Degrees of freedom", fit.degreesOfFreedom],
    ["Rows used", used],
    ["Rows skipped", rows - used],
    ...groups.labels.map((label, block) => {
      const shift = shifts[block];
      return [`Block ${label} shift`, ...(shift ? cellsOf(shift) : ["No response that counts"])];
    }),
  ]);
}
