import { caution } from "../context";
import type { Goal } from "../design/goal";
import { say, show } from "../errors";
import { Distribution, type Axis } from "../numeric/distribution";
import { scaled } from "../numeric/linear";
import { isNormal, keepsSign, Z95 } from "../robust/prior";
import type { Location } from "../robust/space";
import type { Point } from "../types";
import type { Cases } from "./cases";
import { crossings } from "./joins";
import { unlessRefused } from "./refusals";
import { goalsAt, type Study } from "./study";

/** In standard deviations. Beyond the first lies less than a millionth of a normal prior. */
const [REACH, STRIDE] = [5, 0.25];
/** A tail cut nearer than this many standard deviations held more than the integral's tolerance. */
const NOTICEABLE = 3.7;
/** Efficiency changes without end on the way to such an edge, so a rule must start as fine as for this span. */
const SPAN_TO_EDGE = 20;
/** Keeps a cut off the edge itself, where an efficiency may vanish. */
const HALVINGS = 14;
/** Draws a location in towards the centre. */
const RETREAT = 0.95;

/**
 * A normal prior has no end, but a model has: a half-saturation constant cannot pass through 0. So a prior is
 * truncated where the study stops making sense, if that is beyond its stated limits.
 */
export class Tails {
  /** The prior along each axis. */
  private readonly axes: readonly Distribution[];
  /** How much may change along each, as in a `ParameterSpace`. */
  readonly spans: number[];

  constructor(
    private readonly study: Study,
    private readonly cases: Cases,
  ) {
    const { space } = cases;
    this.spans = [...space.spans];
    this.axes = space.ranges.map((range, n) => {
      const [from, to] = [-1, 1].map((side) => (isNormal(range) ? this.reach(n, side) : side));
      return new Distribution((z) => space.density(n, z), from, to);
    });
  }

  /**
   * The axes for designs on these points, split where a join passes one of them. A join that moves along several
   * axes cannot be split off, and leaves an integrand that is `isJagged`.
   */
  axesFor(points: readonly Point[]): { axes: readonly Axis[]; isJagged: boolean } {
    const { space } = this.cases;
    const breaks = this.axes.map((_, n) => crossings(this.study, space, points, [space.centre, n]));
    const isJagged = breaks.filter(({ length }) => length > 0).length > 1;
    const axes = this.axes.map((axis, n) =>
      isJagged || breaks[n].length === 0 ? axis : axis.split(breaks[n].map(({ lower }) => lower)),
    );
    return { axes, isJagged };
  }

  /** The goals at a location, or at one nearer the centre if it is in a corner that the truncation missed. */
  goalsNear(location: Location): { location: Location; goals: Goal[] } {
    for (; this.cases.space.isInTail(location); location = scaled(location, RETREAT)) {
      const goals = this.tryGoals(location);
      if (goals) return { location, goals };
    }
    return { location, goals: this.cases.goalsAt(location) };
  }

  private reach(axis: number, side: number): number {
    const { centre, ranges } = this.cases.space;
    const at = (deviations: number): Location =>
      centre.map((_, n) => (n === axis ? (side * deviations) / Z95 : 0));
    // A fault within the stated limits is the user's to put right.
    this.cases.goalsAt(at(Z95));
    let [good, bad] = [Z95, Z95 + STRIDE];
    for (; this.tryGoals(at(bad)); bad = Math.min(bad + STRIDE, REACH)) {
      if ((good = bad) === REACH) return (side * REACH) / Z95;
    }
    for (let step = 0; step < HALVINGS; step++) {
      const middle = (good + bad) / 2;
      if (this.tryGoals(at(middle))) good = middle;
      else bad = middle;
    }
    if (good < NOTICEABLE) {
      this.spans[axis] = Math.max(this.spans[axis], SPAN_TO_EDGE);
      const name = this.study.model.parameterNames(this.study.guess.length)[ranges[axis].position];
      caution(
        say`The prior of ${name} is cut off ${show(Number(good.toFixed(1)))} standard deviations from its middle, where the model stops making sense.`,
        ranges[axis].shape === "normal" ? "A lognormal prior keeps a parameter's sign." : undefined,
      );
    }
    return (side * good) / Z95;
  }

  private tryGoals(location: Location): Goal[] | undefined {
    const { space } = this.cases;
    const theta = space.thetaAt(location);
    const hasTurnedNegative = space.ranges.some(
      (range) =>
        keepsSign(range) &&
        range.low > 0 &&
        theta[range.position] <= 0 &&
        this.study.model.positive?.includes(range.position),
    );
    return hasTurnedNegative ? undefined : unlessRefused(() => goalsAt(this.study, theta));
  }
}
