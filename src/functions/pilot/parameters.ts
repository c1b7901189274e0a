import type { Parameter } from "../define";
import { MODEL, SETTINGS, VARIANCE } from "../parameters";

/** Arguments that the functions of this folder share. */

export const DATA: readonly Parameter[] = [
  { ...SETTINGS, description: "The settings at which you measured: a column for each setting of the model." },
  {
    name: "y",
    description: "The response at each setting. Replicates may lie side by side; blanks are skipped.",
    range: true,
    blanksMatter: true,
    takesMissing: true,
  },
];

export const START: Parameter = {
  name: "start",
  description: "Parameters to start from, laid out as theta. Rarely needed: the fit finds its own.",
  optional: true,
  range: true,
  blanksMatter: true,
};

export const TRIALS_AND_BLOCKS: readonly Parameter[] = [
  {
    name: "trials",
    description: 'With variance "binomial": the number of trials behind each proportion in y.',
    optional: true,
    range: true,
    blanksMatter: true,
  },
  {
    name: "blocks",
    description:
      "The day, plate or field block of each response. Each block shifts the curve by its own amount.",
    optional: true,
    range: true,
    blanksMatter: true,
  },
];

export const FIT_PARAMETERS: readonly Parameter[] = [...DATA, MODEL, VARIANCE, START, ...TRIALS_AND_BLOCKS];

export const SIGMA: Parameter = {
  name: "sigma",
  description: "The standard deviation of one measurement: IQFIT's Residual SD, for the same variance.",
};

export const RUNS: Parameter = {
  name: "runs",
  description: "The total number of runs. Default: the design's own count.",
  optional: true,
};

export const ALPHA: Parameter = {
  name: "alpha",
  description: "The significance level of the test. Default 0.05.",
  optional: true,
};

/** Made-up responses that rise and fall, for examples. */
export const PILOT = "{1,2,3,4,6,10,14},{1850,2460,2490,2510,2230,1880,1490}";
