import { t95 } from "../../core/fit/distributions";
import { expectedPrecision } from "../../core/plan/precision";
import { freedomOf } from "../../core/plan/study";
import type { Cells, Table } from "../cells/cell";
import { worksheetFunction } from "../define";
import { DEER, DEER_STUDY, DESIGN, MODEL, THETA, VARIANCE } from "../parameters";
import { readRuns, readSigma, readStudy } from "./arguments";
import { RUNS, SIGMA } from "./parameters";
import { estimateRows, NO_FREEDOM, padded } from "./table";

export const IQPRECISION = worksheetFunction(
  {
    name: "IQPRECISION",
    description: "Tells how precisely a design will estimate each parameter and the peak.",
    returns:
      "A header, then each parameter and the peak with its expected standard error and the half-width of " +
      "its 95% interval, then the runs and the degrees of freedom.",
    example: `=IQPRECISION(${DEER_STUDY},${DEER},100,16)`,
    parameters: [DESIGN, THETA, SIGMA, RUNS, MODEL, VARIANCE],
  },
  (design: Cells, theta: Cells, sigma: Cells, runs?: Cells, model?: Cells, variance?: Cells): Table => {
    const noise = readSigma(sigma);
    const { study, design: given } = readStudy(design, theta, model, variance);
    const count = readRuns(runs, given);
    const precision = expectedPrecision(study, count);
    const freedom = freedomOf(study, count);
    const t = freedom >= 1 ? t95(freedom) : undefined;
    return padded([
      ["Quantity", "Value", "Standard error", "95% half-width"],
      ...estimateRows(study.family.model.parameterNames(study.family.size), precision, ({ value, error }) => [
        value,
        noise * error,
        t === undefined ? NO_FREEDOM : t * noise * error,
      ]),
      ["Runs", count],
      ["Degrees of freedom", freedom],
    ]);
  },
);
