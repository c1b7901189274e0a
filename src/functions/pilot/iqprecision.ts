import { t95 } from "../../core/fit/distributions";
import { expectedPrecision, freedomOf } from "../../core/plan/expected";
import type { Cells, Table } from "../cells/cell";
import { worksheetFunction } from "../define";
import { DEER, DEER_STUDY, DESIGN, MODEL, THETA, VARIANCE } from "../parameters";
import { RUNS, SIGMA } from "./parameters";
import { readPlanned, readRuns } from "./planning";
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
    const { expected, design: given, sigma: noise } = readPlanned({ design, theta, sigma, model, variance });
    const count = readRuns(runs, given);
    const precision = expectedPrecision(expected, count);
    const freedom = freedomOf(expected, count);
    const t = expected.noise.sigmaIsKnown ? t95(Infinity) : freedom >= 1 ? t95(freedom) : undefined;
    return padded([
      ["Quantity", "Value", "Standard error", "95% half-width"],
      ...estimateRows(
        expected.family.model.parameterNames(expected.family.size),
        precision,
        ({ value, error }) => [value, noise * error, t === undefined ? NO_FREEDOM : t * noise * error],
      ),
      ["Runs", count],
      ["Degrees of freedom", freedom],
    ]);
  },
);
