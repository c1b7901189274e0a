import { t95 } from "../../core/fit/distributions";
import { fitModel, type Fit } from "../../core/fit/fit";
import { groupBySetting } from "../../core/fit/groups";
import { uncertainties } from "../../core/fit/uncertainty";
import { powerNoise } from "../../core/noise";
import type { Cells, Table } from "../cells/cell";
import { readData } from "../cells/data";
import { isOmitted } from "../cells/number";
import { readModel, readVariance } from "../cells/problem";
import { readTheta } from "../cells/theta";
import { worksheetFunction } from "../define";
import { MODEL, VARIANCE } from "../parameters";
import { familyOf, readSwitch } from "./arguments";
import { DATA, PILOT } from "./parameters";
import { estimateRows, NO_FREEDOM, padded } from "./table";

export const IQFIT = worksheetFunction(
  {
    name: "IQFIT",
    description: "Fits the curve to your measurements and gives its parameters, ready to use as theta.",
    returns:
      "One row of estimates. With stats TRUE, a table: each parameter and the peak with its standard error " +
      "and 95% interval, then the residual SD, the degrees of freedom, and the rows used and skipped.",
    example: `=IQFIT(${PILOT})`,
    parameters: [
      ...DATA,
      MODEL,
      VARIANCE,
      {
        name: "stats",
        description: "TRUE for a labelled table with standard errors, intervals and the peak.",
        optional: true,
      },
      {
        name: "start",
        description: "Parameters to start from, laid out as theta. Rarely needed: the fit finds its own.",
        optional: true,
        range: true,
        blanksMatter: true,
      },
    ],
  },
  (u: Cells, y: Cells, model?: Cells, variance?: Cells, stats?: Cells, start?: Cells): Table => {
    const chosen = readModel(model);
    const power = readVariance(variance);
    const labelled = readSwitch("stats", stats);
    const from = isOmitted(start) ? undefined : readTheta(start, chosen, "start").values;
    const family = familyOf(chosen, from);
    const data = readData(u, y);
    const fit = fitModel({ family, groups: groupBySetting(data), noise: powerNoise(power), start: from });
    if (!labelled) return [[...fit.curve.theta]];
    return statistics(fit, chosen.parameterNames(family.size), data.responses.length + data.skipped);
  },
);

function statistics(fit: Fit, names: readonly string[], rows: number): Table {
  const { sigma, degreesOfFreedom, used } = fit;
  const t = sigma === undefined ? 0 : t95(degreesOfFreedom);
  return padded([
    ["Quantity", "Estimate", "Standard error", "Lower 95%", "Upper 95%"],
    ...estimateRows(
      names,
      uncertainties(fit.curve, fit.factor, fit.groups.range, fit.held),
      ({ value, error }) =>
        sigma === undefined
          ? [value, NO_FREEDOM]
          : [value, sigma * error, value - t * sigma * error, value + t * sigma * error],
    ),
    ["Residual SD", sigma ?? NO_FREEDOM],
    ["Degrees of freedom", degreesOfFreedom],
    ["Rows used", used],
    ["Rows skipped", rows - used],
  ]);
}
