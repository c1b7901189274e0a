import { sampleSize } from "../../core/plan/power";
import type { Cells } from "../cells/cell";
import { worksheetFunction } from "../define";
import { DEER, DEER_STUDY, DESIGN, MODEL, THETA, VARIANCE } from "../parameters";
import { ALPHA, SIGMA } from "./parameters";
import { readChance, readPlanned } from "./planning";

export const IQSAMPLESIZE = worksheetFunction(
  {
    name: "IQSAMPLESIZE",
    description: "Gives the fewest runs with which IQTEST has the wanted chance of finding the last term.",
    returns: "The total number of runs, to be shared out in the design's proportions.",
    example: `=IQSAMPLESIZE(${DEER_STUDY},${DEER},400)`,
    parameters: [
      DESIGN,
      THETA,
      SIGMA,
      {
        name: "power",
        description: "The wanted chance of finding the last term. Default 0.8.",
        optional: true,
      },
      ALPHA,
      MODEL,
      VARIANCE,
    ],
  },
  (
    design: Cells,
    theta: Cells,
    sigma: Cells,
    power?: Cells,
    alpha?: Cells,
    model?: Cells,
    variance?: Cells,
  ): number => {
    const wanted = readChance("power", power, 0.8);
    const level = readChance("alpha", alpha, 0.05);
    const planned = readPlanned({ design, theta, sigma, model, variance });
    return sampleSize(planned.expected, planned.sigma, wanted, level);
  },
);
