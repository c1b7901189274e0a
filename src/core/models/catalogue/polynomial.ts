import { derivative, evaluate, evaluateSlope, signChanges } from "../../numeric/polynomial";
import type { Interval } from "../../types";
import { ofDegree, termNames } from "../degree";
import type { Curve, Model, Peak, PolynomialForm } from "../model";
import { monomial } from "../rational";
import { polynomialSearch } from "../search/polynomial";

export const POLY: Model = {
  name: "POLY",
  title: "Polynomial",
  formula: "θ0 + θ1·u + … + θn·uⁿ",
  settings: ["u"],
  parameterNames: termNames,
  curve: (theta) => new PolynomialCurve(theta),
  search: polynomialSearch,
  withoutLastTerm: (size) => (size > 1 ? ofDegree(POLY, size - 2) : undefined),
};

class PolynomialCurve implements Curve {
  readonly polynomialForm: PolynomialForm;

  constructor(readonly theta: readonly number[]) {
    this.polynomialForm = {
      shift: 0,
      polynomial: theta,
      gain: 1,
      meanPowers: { ofSetting: 0, ofPolynomial: 1 },
      gradientPowers: { ofSetting: 0, ofPolynomial: 0 },
      numerators: theta.map((_, k) => monomial(1, k)),
    };
  }

  mean(u: number): number {
    return evaluate(this.theta, u);
  }

  slope(u: number): number {
    return evaluateSlope(this.theta, u);
  }

  curvature(u: number): number {
    return evaluateSlope(derivative(this.theta), u);
  }

  gradient(u: number, out: number[]): void {
    for (let k = 0, power = 1; k < this.theta.length; k++, power *= u) out[k] = power;
  }

  gradientSlope(u: number, out: number[]): void {
    out[0] = 0;
    for (let k = 1, power = 1; k < this.theta.length; k++, power *= u) out[k] = k * power;
  }

  isDefined(): boolean {
    return true;
  }

  requireDefined(): void {
    // A polynomial is defined everywhere.
  }

  peak({ lower, upper }: Interval): Peak | undefined {
    const slope = derivative(this.theta);
    const distance = ({ position }: Peak): number => Math.max(lower - position, position - upper, 0);
    return signChanges(slope, lower < 0 ? -Infinity : 0, Infinity)
      .map((position) => ({ position, curvature: evaluateSlope(slope, position) }))
      .filter(({ curvature }) => curvature < 0)
      .sort((a, b) => distance(a) - distance(b) || this.mean(b.position) - this.mean(a.position))[0];
  }
}
