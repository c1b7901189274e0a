import { InputError, show } from "../../errors";
import type { Double } from "../../numeric/double";
import type { Interval } from "../../types";
import type { Curve, Peak } from "../model";
import type { TrialCurve } from "../search/search";
import { Evaluator } from "./evaluator";
import { findFault, type Fault } from "./fault";
import { scanForMaxima } from "./peak";
import { evaluatePrecisely } from "./precise";
import type { Program } from "./program";

const FAULTS: Readonly<Record<Fault["kind"], (at: string) => string>> = {
  pole: (at) => `theta gives the model a pole at ${at}, where it grows without limit.`,
  undefined: (at) =>
    `theta leaves the model undefined at ${at}, as with 0/0 or the logarithm, root or power of a negative number.`,
  overflow: (at) =>
    `theta makes the model infinite at ${at}, by a division by 0 or a number too large to hold.`,
  derivative: (at) => `theta leaves the model's derivative in a parameter undefined at ${at}.`,
  undecided: (at) => `theta may give the model a pole or an undefined value near ${at}.`,
};

/** A formula at one value of its parameters. */
export class FormulaCurve implements Curve, TrialCurve {
  // Made on first use, since a fit tries thousands of curves and asks little of each.
  private means?: Evaluator;
  private slopes?: Evaluator;
  private gradients?: Evaluator;
  private gradientSlopes?: Evaluator;
  private linearGradients?: Evaluator;

  constructor(
    private readonly program: Program,
    readonly theta: readonly number[],
  ) {}

  mean(u: number): number {
    return (this.means ??= new Evaluator(this.program.mean, this.theta)).value(u);
  }

  slope(u: number): number {
    return (this.slopes ??= new Evaluator(this.program.slope, this.theta)).value(u);
  }

  gradient(u: number, out: number[]): void {
    (this.gradients ??= new Evaluator(this.program.gradient, this.theta)).write(u, out);
  }

  gradientSlope(u: number, out: number[]): void {
    (this.gradientSlopes ??= new Evaluator(this.program.gradientSlope, this.theta)).write(u, out);
  }

  preciseGradient(u: number, derivative: boolean): Double[] {
    const { program, theta } = this;
    const precise = evaluatePrecisely(derivative ? program.gradientSlope : program.gradient, theta, u);
    if (precise.every(({ high, low }) => Number.isFinite(high + low))) return precise;
    // Only the ordinary evaluation takes limits and survives an overflow on the way.
    const plain: number[] = [];
    if (derivative) this.gradientSlope(u, plain);
    else this.gradient(u, plain);
    return precise.map((entry, j) =>
      Number.isFinite(entry.high + entry.low) ? entry : { high: plain[j], low: 0 },
    );
  }

  linearGradient(u: number, out: number[]): void {
    (this.linearGradients ??= new Evaluator(this.program.linearGradient, this.theta)).write(u, out);
  }

  isDefined(interval: Interval): boolean {
    return findFault(this.program, this, interval) === undefined;
  }

  requireDefined(interval: Interval): void {
    const fault = findFault(this.program, this, interval);
    if (!fault) return;
    // A double pole is placed only to about six digits.
    const at = show(Number(fault.position.toPrecision(6)));
    const remedy = "Check theta and the model, or set lower and upper to leave that setting out.";
    throw new InputError("theta", `${FAULTS[fault.kind](at)} ${remedy}`);
  }

  peak(interval: Interval): Peak | undefined {
    const { lower, upper } = interval;
    const curvatures = new Evaluator(this.program.curvature, this.theta);
    for (const position of scanForMaxima(this, interval)) {
      const curvature = curvatures.value(position);
      const between = { lower: Math.min(position, upper), upper: Math.max(position, lower) };
      const reached = (position >= lower && position <= upper) || this.isDefined(between);
      if (curvature < 0 && curvature > -Infinity && reached) return { position, curvature };
    }
    return undefined;
  }
}
