import type { Interval } from "../../types";
import type { Curve, Model, PolynomialForm } from "../model";
import { RationalCurve } from "../rational";

const NAMES = ["E0", "Emax", "ED50"];

/** A Michaelis–Menten curve on a baseline. Its gradient has polynomial form, so its certificates are exact. */
class EmaxCurve extends RationalCurve {
  override readonly polynomialForm: PolynomialForm;

  constructor(
    theta: readonly number[],
    private readonly typed: Model["curve"],
  ) {
    const [baseline, gain, half] = theta;
    const numerators = [
      [half * half, 2 * half, 1],
      [0, half, 1],
      [0, -gain],
    ];
    super(theta, { gain, denominator: [half, 1], numerators });
    this.polynomialForm = {
      shift: 0,
      polynomial: [half, 1],
      gain,
      baseline,
      meanPowers: { ofSetting: 1, ofPolynomial: -1 },
      gradientPowers: { ofSetting: 0, ofPolynomial: -2 },
      numerators,
    };
  }

  override mean(u: number): number {
    return this.theta[0] + super.mean(u);
  }

  override isDefined(interval: Interval): boolean {
    return interval.lower >= 0 || this.typed(this.theta).isDefined(interval);
  }

  override requireDefined(interval: Interval): void {
    if (interval.lower < 0) this.typed(this.theta).requireDefined(interval);
  }
}

/** Squares of an ED50 beyond this, or its reciprocal, would leave the range of arithmetic. */
const LARGEST = 1e50;

/** The Emax model, whose usual curves need no formula to be read. Fits, and a negative ED50, still use it. */
export function withEmaxCurve(model: Model): Model {
  const typed = model.curve;
  const curve = (theta: readonly number[]): Curve =>
    theta[2] > 1 / LARGEST && theta[2] < LARGEST ? new EmaxCurve(theta, typed) : typed(theta);
  return Object.defineProperties(model, {
    size: { value: NAMES.length },
    parameterNames: { value: () => NAMES },
    curve: { value: curve },
  });
}
