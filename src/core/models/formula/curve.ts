import { InputError, say } from "../../errors";
import type { Double } from "../../numeric/double";
import { coordinatesOf, intervalsOf, pointOf, showPoint } from "../../points";
import type { Domain, Interval, Point } from "../../types";
import type { Words } from "../../wording";
import type { Curve, Peak } from "../model";
import type { TrialCurve } from "../search/search";
import { encloseAll, type Enclosure } from "./enclosure";
import { Evaluator } from "./evaluator";
import { findFault } from "./fault";
import type { Fault } from "./inspector";
import { findJoins } from "./joins";
import { partAt, type Part } from "./parts";
import { scanForMaxima } from "./peak";
import { commonPeriod } from "./period";
import { evaluatePrecisely } from "./precise";
import type { Program } from "./program";

const FAULTS: Readonly<Record<Fault["kind"], (at: string) => Words>> = {
  pole: (at) => say`{theta} gives the model a pole at ${at}, where it grows without limit.`,
  undefined: (at) =>
    say`{theta} leaves the model undefined at ${at}, as with 0/0 or the logarithm, root or power of a negative number.`,
  overflow: (at) =>
    say`{theta} makes the model infinite at ${at}, by a division by 0 or a number too large to hold.`,
  derivative: (at) => say`{theta} leaves the model's derivative in a parameter undefined at ${at}.`,
  undecided: (at) => say`{theta} may give the model a pole or an undefined value near ${at}.`,
};

/** Farther from 1 than this, a plain 1 − mean keeps 13 digits. */
const NEAR_ONE = 1e-3;
/** What rounding can put between the two forms of 1 − mean. Any more, and it is the rewritten one that cancels. */
const SAME_COMPLEMENT = 1e-14;

/** A formula at one value of its parameters. */
export class FormulaCurve implements Curve, TrialCurve {
  // Made on first use, since a fit tries thousands of curves and asks little of each.
  private means?: Evaluator;
  private complements?: Evaluator;
  private slopes?: Evaluator[];
  private curvatures?: Evaluator;
  private gradients?: Evaluator;
  private gradientSlopes?: Evaluator[];
  private linearGradients?: Evaluator;

  constructor(
    readonly program: Program,
    readonly theta: readonly number[],
  ) {}

  mean(u: Point): number {
    return (this.means ??= new Evaluator(this.program.mean, this.theta)).value(u);
  }

  complement(u: Point): number {
    const plain = 1 - this.mean(u);
    if (!(Math.abs(plain) < NEAR_ONE)) return plain;
    const careful = (this.complements ??= new Evaluator(this.program.complement, this.theta)).value(u);
    return Math.abs(careful - plain) <= SAME_COMPLEMENT ? careful : plain;
  }

  slope(u: Point, axis = 0): number {
    return ((this.slopes ??= [])[axis] ??= new Evaluator(this.program.slope(axis), this.theta)).value(u);
  }

  curvature(u: number): number {
    return (this.curvatures ??= new Evaluator(this.program.curvature, this.theta)).value(u);
  }

  gradient(u: Point, out: number[]): void {
    (this.gradients ??= new Evaluator(this.program.gradient, this.theta)).write(u, out);
  }

  gradientSlope(u: Point, out: number[], axis = 0): void {
    const evaluators = (this.gradientSlopes ??= []);
    (evaluators[axis] ??= new Evaluator(this.program.gradientSlope(axis), this.theta)).write(u, out);
  }

  preciseGradient(u: Point, derivative: boolean, axis = 0): Double[] {
    const { program, theta } = this;
    const precise = evaluatePrecisely(derivative ? program.gradientSlope(axis) : program.gradient, theta, u);
    if (precise.every(({ high, low }) => Number.isFinite(high + low))) return precise;
    // Only the ordinary evaluation takes limits and survives an overflow on the way.
    const plain: number[] = [];
    if (derivative) this.gradientSlope(u, plain, axis);
    else this.gradient(u, plain);
    return precise.map((entry, j) =>
      Number.isFinite(entry.high + entry.low) ? entry : { high: plain[j], low: 0 },
    );
  }

  linearGradient(u: Point, out: number[]): void {
    (this.linearGradients ??= new Evaluator(this.program.linearGradient, this.theta)).write(u, out);
  }

  joins(interval: Interval, axis = 0): number[] {
    return findJoins(this.program.joins, this.theta, interval, axis);
  }

  parts(): Part[] {
    return this.program.parts.map((part) => partAt(part, this.theta));
  }

  gradientOver(domain: Domain): Enclosure[] {
    return encloseAll(this.program.gradient, this.theta, domain);
  }

  period(axis: number): number {
    const frequencies = this.program.frequencies[axis];
    return frequencies ? commonPeriod(frequencies, this.theta) : Infinity;
  }

  isDefined(domain: Domain): boolean {
    return findFault(this.program, this, domain) === undefined;
  }

  requireDefined(domain: Domain): void {
    const { settings } = this.program.expression;
    if (intervalsOf(domain).length < settings.length) {
      const cause = say`{model} has ${settings.length} settings, ${settings.join(" and ")}, but not all have limits here.`;
      throw new InputError("model", cause, "State them in a study block, for IQPLAN or IQASSESS.");
    }
    const fault = findFault(this.program, this, domain);
    if (!fault) return;
    // A double pole is placed only to about six digits.
    const at = showPoint(pointOf(coordinatesOf(fault.position).map((u) => Number(u.toPrecision(6)))));
    const remedy = say`Check {theta} and the model, or set {lower} and {upper} to leave that setting out.`;
    throw new InputError("theta", FAULTS[fault.kind](at), remedy);
  }

  peak(interval: Interval): Peak | undefined {
    if (this.program.expression.settings.length > 1) return undefined;
    const { lower, upper } = interval;
    for (const position of scanForMaxima(this, interval)) {
      const curvature = this.curvature(position);
      const between = { lower: Math.min(position, upper), upper: Math.max(position, lower) };
      const reached = (position >= lower && position <= upper) || this.isDefined(between);
      if (curvature < 0 && curvature > -Infinity && reached) return { position, curvature };
    }
    return undefined;
  }
}
