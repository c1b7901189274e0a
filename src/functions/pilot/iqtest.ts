import { groupBySetting } from "../../core/fit/groups";
import { testLastTerm } from "../../core/fit/lastTerm";
import { powerNoise } from "../../core/noise";
import type { Cells, Table } from "../cells/cell";
import { readData } from "../cells/data";
import { readModel, readVariance } from "../cells/problem";
import { worksheetFunction } from "../define";
import { MODEL, VARIANCE } from "../parameters";
import { familyOf } from "./arguments";
import { DATA, PILOT } from "./parameters";

export const IQTEST = worksheetFunction(
  {
    name: "IQTEST",
    description:
      "Tests whether the model's last term is needed: for IQ1, inverse linear or inverse quadratic?",
    returns:
      "Two columns, label and value: the verdict at the 5% level, the p-value, F and its degrees of freedom, " +
      "both models with their residual sums of squares, and the rows used and skipped.",
    example: `=IQTEST(${PILOT})`,
    parameters: [...DATA, MODEL, VARIANCE],
  },
  (u: Cells, y: Cells, model?: Cells, variance?: Cells): Table => {
    const family = familyOf(readModel(model));
    const power = readVariance(variance);
    const data = readData(u, y);
    const test = testLastTerm({ family, groups: groupBySetting(data), noise: powerNoise(power) });
    return [
      [
        "Verdict",
        test.pValue < 0.05
          ? "The last term is needed (p < 0.05)"
          : "The data do not show that the last term is needed (p ≥ 0.05)",
      ],
      ["p-value", test.pValue],
      ["F", test.f],
      ["Numerator degrees of freedom", 1],
      ["Denominator degrees of freedom", test.degreesOfFreedom],
      ["Full model", family.model.name],
      ["Smaller model", test.smaller.model.name],
      ["Full model RSS", test.squares.full],
      ["Smaller model RSS", test.squares.smaller],
      ["Rows used", test.used],
      ["Rows skipped", data.responses.length + data.skipped - test.used],
    ];
  },
);
