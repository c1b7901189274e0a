import { MODELS } from "../../core/models";
import type { Table } from "../cells/cell";
import { worksheetFunction } from "../define";

export const IQMODELS = worksheetFunction(
  {
    name: "IQMODELS",
    description: "Lists the curves that can be named as a model, with their formulas and parameters.",
    returns:
      "A header, then one row for each model: its name, its formula, and its parameters in theta's order.",
    example: "=IQMODELS()",
    parameters: [],
  },
  (): Table => [
    ["Name", "Formula", "Parameters"],
    ...MODELS.map(({ name, formula, size, parameterNames }) => [
      name,
      formula,
      (size === undefined ? [...parameterNames(2), "…", "θn"] : parameterNames(size)).join(", "),
    ]),
  ],
);
