import { lastTermPower } from "../../core/plan/power";
import type { Cells } from "../cells/cell";
import { worksheetFunction } from "../define";
import { DEER, DEER_STUDY, DESIGN, MODEL, THETA, VARIANCE } from "../parameters";
import { ALPHA, RUNS, SIGMA } from "./parameters";
import { readChance, readPlanned, readRuns } from "./planning";

export const IQPOWER = worksheetFunction(
  {
    name: "IQPOWER",
    description: "Gives the chance that IQTEST will find the last term, if theta is the truth.",
    returns: "The power, from 0 to 1.",
    example: `=IQPOWER(${DEER_STUDY},${DEER},400,16)`,
    parameters: [DESIGN, THETA, SIGMA, RUNS, ALPHA, MODEL, VARIANCE],
  },
  (
    design: Cells,
    theta: Cells,
    sigma: Cells,
    runs?: Cells,
    alpha?: Cells,
    model?: Cells,
    variance?: Cells,
  ): number => {
    const level = readChance("alpha", alpha, 0.05);
    const planned = readPlanned({ design, theta, sigma, model, variance });
    return lastTermPower(planned.expected, planned.sigma, readRuns(runs, planned.design), level);
  },
);
