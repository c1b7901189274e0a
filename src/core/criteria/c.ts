import { InputError, say } from "../errors";
import type { Criterion } from "./criterion";
import { partialVariance } from "./goals";

export const C: Criterion = {
  name: "C",
  aim: "Estimate a combination of the parameters",
  optimises: "the variance of the combination, summed over the target's rows",
  target: {
    kind: "coefficients",
    description: "a quantity such as Vmax/Km, or a row of coefficients, one for each parameter",
  },
  dependsOnUnits: true,
  goal(basis, target) {
    const rows = target.filter((row) => row.some((coefficient) => coefficient !== 0));
    if (rows.length === 0)
      throw new InputError("target", say`{target} is all 0.`, "Give a coefficient other than 0.");
    const combinations = rows.map((row) => basis.express(row));
    return partialVariance(basis, combinations);
  },
};
