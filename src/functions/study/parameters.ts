import type { Parameter } from "../define";

/** Arguments of the functions that take a study block. */

export const STUDY: Parameter = {
  name: "study",
  description:
    "A range with one fact a row: a keyword such as Model, Parameter, Setting, Aim or Runs, then its values.",
  range: true,
  blanksMatter: true,
};

const LIST = { optional: true, range: true, blanksMatter: true };

export const ALLOWED: Parameter = {
  ...LIST,
  name: "allowed",
  description: "The only settings you can use, such as whole weeks or stock dilutions.",
};

export const EXISTING: Parameter = {
  ...LIST,
  name: "existing",
  description: "Runs already done: a list of settings, or settings beside their runs.",
};

export const REQUIRED: Parameter = {
  ...LIST,
  name: "required",
  description:
    "New runs that the plan must hold, such as controls: a list of settings, or settings beside their runs.",
};

/** A study as an array constant, for examples. */
export const ENZYME_STUDY =
  '{"Model","MM","","","";"Parameter","Vmax",60,"","";"Parameter","Km",3,1,9;"Setting","S",0,20,"";' +
  '"Noise","constant",3,"","";"Aim","Km","","","";"Runs",12,"","","";"Digits",2,"","",""}';
