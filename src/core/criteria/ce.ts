import { InputError, show } from "../errors";
import { intervalOf } from "../points";
import type { Criterion } from "./criterion";
import { partialVariance } from "./goals";

export const CE: Criterion = {
  name: "CE",
  aim: "Predict the response at one setting",
  optimises: "the variance of the prediction at the target",
  target: { kind: "setting", description: "the one setting to predict at" },
  goal(basis, [[setting]]) {
    const { curve } = basis.experiment;
    const interval = intervalOf(basis.experiment.domain);
    const refuse = (reason: string): InputError =>
      new InputError("target", `target ${show(setting)} ${reason}. Choose another setting.`);
    const inside = setting >= interval.lower && setting <= interval.upper;
    if (!inside) {
      try {
        curve.requireDefined({
          lower: Math.min(setting, interval.lower),
          upper: Math.max(setting, interval.lower),
        });
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        throw refuse("lies at or beyond a pole, or where the curve is undefined");
      }
    }
    const vector = basis.prediction(setting);
    if (vector.every((entry) => entry === 0))
      throw refuse("has the same response whatever the parameters are");
    return partialVariance(basis, [vector], inside ? setting : undefined);
  },
};
