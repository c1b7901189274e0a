import type { Parameter } from "./define";

/** Arguments that several functions share, described once. */

export const THETA: Parameter = {
  name: "theta",
  description: "Your best guess at the curve's parameters: a row or a column, with or without labels.",
  range: true,
  blanksMatter: true,
};

export const DESIGN: Parameter = {
  name: "design",
  description:
    "The settings you measure at: a list (repeats count), or a column for each setting and then one of weights or runs.",
  range: true,
  blanksMatter: true,
};

export const SETTINGS: Parameter = {
  name: "u",
  description:
    "One setting or a range of them, such as doses or weeks. A model of several takes a column for each.",
  range: true,
  blanksMatter: true,
};

export const MODEL: Parameter = {
  name: "model",
  description: 'A formula such as "a*x/(b+x)", or a name from IQMODELS. Default IQ1.',
  optional: true,
  suggests: "model",
};

export const VARIANCE: Parameter = {
  name: "variance",
  description:
    'The noise: "constant" (default), "poisson", "cv", "binomial", a power of the mean, or a formula such as "1+mean^2".',
  optional: true,
};

const CRITERION: Parameter = {
  name: "criterion",
  description: "Your aim: D for all parameters (default), D1 for the last term, PEAK, CE, E, A, I, C or DS.",
  optional: true,
  range: true,
  suggests: "criterion",
};

/** What follows theta in a problem, with `criterion` described as the function takes it. */
export function restOfProblem(criterion: string = CRITERION.description): Parameter[] {
  return [
    { name: "lower", description: "The lowest setting you can run. Default 0.", optional: true },
    {
      name: "upper",
      description: 'The highest setting you can run. Leave it out, or give "Inf", for no limit.',
      optional: true,
    },
    { ...CRITERION, description: criterion },
    {
      name: "target",
      description:
        "For CE, the setting to predict at; for C, a quantity such as Vmax/Km, or coefficients; for DS, parameter positions.",
      optional: true,
      range: true,
      blanksMatter: true,
    },
    MODEL,
    VARIANCE,
  ];
}

export const REST: readonly Parameter[] = restOfProblem();
export const PROBLEM: readonly Parameter[] = [THETA, ...REST];

/** The red-deer parameters and the study's design, for examples. */
export const DEER = "{0.0002865,0.0002117,0.0000301}";
export const DEER_STUDY = "{1,2,3,4,5,6,10,14}";

export const LOW: Parameter = {
  name: "low",
  description: "The lowest value you think each parameter could have: a row or a column.",
  range: true,
  blanksMatter: true,
};

export const HIGH: Parameter = {
  ...LOW,
  name: "high",
  description:
    "The highest value you think each parameter could have. Where it equals low, the parameter is fixed.",
};

/** Each of the deer parameters less and plus 50%. */
export const DEER_BOX = "{0.00014325,0.00010585,0.00001505},{0.00042975,0.00031755,0.00004515}";

export const DESIGN_RESULT =
  "Two columns with no header: the settings in ascending order, and the share of the runs at each.";
