import { mapPoints } from "../cells/block";
import type { Cells, Table } from "../cells/cell";
import { readModel, undefinedAt } from "../cells/problem";
import { readTheta } from "../cells/theta";
import { worksheetFunction } from "../define";
import { DEER, MODEL, SETTINGS, THETA } from "../parameters";

export const IQPREDICT = worksheetFunction(
  {
    name: "IQPREDICT",
    description: "Gives the response that the curve predicts at each setting.",
    returns: "One value for each setting, in the shape of u. With several settings, one for each row of u.",
    example: `=IQPREDICT({1;3;7;14},${DEER})`,
    parameters: [SETTINGS, THETA, MODEL],
  },
  (u: Cells, theta: Cells, model?: Cells): Table => {
    const family = readModel(model, theta);
    const curve = family.curve(readTheta(theta, family).values);
    return mapPoints("u", u, family.settings, (point) => {
      const mean = curve.mean(point);
      if (Number.isFinite(mean)) return mean + 0;
      throw undefinedAt("u", point);
    });
  },
);
