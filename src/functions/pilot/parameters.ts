import type { Parameter } from "../define";
import { SETTINGS } from "../parameters";

/** Arguments that the functions of this folder share. */

export const DATA: readonly Parameter[] = [
  { ...SETTINGS, description: "The settings at which you measured, in a column or a row." },
  {
    name: "y",
    description: "The response at each setting. Replicates may lie side by side; blanks are skipped.",
    range: true,
    blanksMatter: true,
  },
];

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
