import { InputError, say, show } from "../errors";
import { intervalOf } from "../points";
import type { Criterion } from "./criterion";
import { partialVariance } from "./goals";

export const CE: Criterion = {
  name: "CE",
  aim: "Predict the response at one setting",
  optimises: "the variance of the prediction at the target",
  target: { kind: "setting", description: "the one setting to predict at" },
  goal(basis, [[setting]]) {
    const { curve, domain } = basis.experiment;
    const { lower, upper } = intervalOf(domain);
    const refuse = (reason: string): InputError =>
      new InputError("target", say`{target} ${show(setting)} ${reason}.`, "Choose another setting.");
    const inside = setting >= lower && setting <= upper;
    if (!inside && !curve.isDefined({ lower: Math.min(setting, lower), upper: Math.max(setting, lower) }))
      throw refuse("lies at or beyond a pole, or where the curve is undefined");
    const vector = basis.prediction(setting);
    if (vector.every((entry) => entry === 0))
      throw refuse("has the same response whatever the parameters are");
    return partialVariance(basis, [vector], inside ? setting : undefined);
  },
};
