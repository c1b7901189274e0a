import { checkpoint } from "../context";
import type { Basis } from "../design/basis";
import type { Goal } from "../design/goal";
import { InputError, Refusal, say, show } from "../errors";
import { combine, largestSize, type Vector } from "../numeric/linear";
import { intervalsOf, withCoordinate } from "../points";
import type { Location, ParameterSpace } from "../robust/space";
import { solveLocal } from "../solve";
import type { Design, Point } from "../types";
import { crossings } from "./joins";
import { forGuess } from "./refusals";
import { basisAt, goalsAt, type Study } from "./study";

/** One aim at one value of the parameters, with its own optimum. */
export interface Case {
  readonly aim: number;
  readonly location: Location;
  readonly theta: Vector;
  readonly goal: Goal;
  /** The least log loss. */
  readonly least: number;
  readonly optimum: Design;
}

/** An optimum that only serves as a yardstick is certified to this: a hundredth of what a robust design is. */
const YARDSTICK = 1e-6;

/** In the units of `spans`. */
const NEAR = 0.15;

/** A step along an axis, which runs from −1 to 1, that is short beside any lattice and long beside rounding. */
const PROBE = 2e-3;
/** A half-saturation constant's effect changes by 0.39 of its height for each unit of its logarithm. */
const USUAL_TURN = 0.5;

/** A study's aims over the parameters in doubt. A refusal says for which of their values it is. */
export class Cases {
  private readonly bases = new Map<string, Basis>();
  private readonly known = new Map<string, Case>();
  /** For each aim, the optima so far. The nearest is the start for the next. */
  private readonly optima: { location: Location; design: Design }[][];
  private measured?: Vector;

  constructor(
    private readonly study: Study,
    readonly space: ParameterSpace,
  ) {
    this.optima = study.aims.map(() => []);
  }

  /** How much may change along each axis: the range of a parameter's logarithm, or more where it moves a steep curve. */
  get spans(): Vector {
    return (this.measured ??= this.space.spans.map((span, axis) => Math.max(span, this.shiftAlong(axis))));
  }

  /** Remembered, since a search comes back to the same locations. */
  at(location: Location, aim: number): Case {
    const key = location.join();
    let found = this.known.get(`${aim} ${key}`);
    if (found) return found;
    const goal = this.explaining(location, (theta) => {
      if (!this.bases.has(key)) this.bases.set(key, basisAt(this.study, theta));
      return this.study.aims[aim].goal(this.bases.get(key)!);
    });
    found = {
      aim,
      location,
      theta: this.space.thetaAt(location),
      goal,
      ...this.solved(location, aim, goal),
    };
    this.known.set(`${aim} ${key}`, found);
    return found;
  }

  /** The locations, on each axis through another, on either side of where a join passes one of some points. */
  besideJumps(location: Location, points: readonly Point[]): Location[] {
    return location.flatMap((_, axis) =>
      crossings(this.study, this.space, points, [location, axis]).flatMap(({ lower, upper }) =>
        [lower, upper].map((z) => location.map((old, n) => (n === axis ? z : old))),
      ),
    );
  }

  /** Whether two cases are of one aim, and so near that they tell much the same. */
  areNear(first: Case, second: Case): boolean {
    const apart = (span: number, n: number): number =>
      (span * Math.abs(first.location[n] - second.location[n])) / 2;
    return first.aim === second.aim && this.spans.every((span, n) => apart(span, n) <= NEAR);
  }

  goalsAt(location: Location): Goal[] {
    return this.explaining(location, (theta) => goalsAt(this.study, theta));
  }

  solved(location: Location, aim: number, goal: Goal): Pick<Case, "least" | "optimum"> {
    const start = nearest(this.optima[aim], location, this.space.spans)?.design;
    const { design, certificate } = this.explaining(location, () =>
      location.length === 0 ? solveLocal(goal) : solveLocal(goal, start, YARDSTICK),
    );
    this.optima[aim].push({ location, design });
    return { least: certificate.value, optimum: design };
  }

  /** A denominator is linear in each coefficient, so it is least at a corner: any pole shows there. */
  requireDefinedAtCorners(): void {
    const { centre } = this.space;
    for (let corner = 0; corner < 2 ** centre.length; corner++) {
      const location = centre.map((_, n) => ((corner >> n) & 1 ? 1 : -1));
      this.explaining(location, (theta) => this.study.model.curve(theta).requireDefined(this.study.domain));
    }
  }

  /** How far an axis carries the place where it acts on the curve, in that place's own widths. */
  private shiftAlong(axis: number): number {
    const { centre } = this.space;
    const { grids, nodes, experiment } = this.at(centre, 0).goal.basis;
    // A corner has no width, and `besideJumps` follows it.
    if (intervalsOf(experiment.domain).some((side, k) => experiment.curve.joins?.(side, k).length)) return 0;
    const points = nodes.flatMap((node) =>
      grids.flatMap((grid, k) => grid.map((u) => withCoordinate(node, k, u))),
    );
    const [before, middle, after] = [-PROBE, 0, PROBE].map((by) => {
      const curve = this.study.model.curve(
        this.space.thetaAt(centre.map((z, n) => (n === axis ? z + by : z))),
      );
      return points.map((point) => curve.mean(point));
    });
    const [first, second] = [
      [middle, before],
      [after, middle],
    ].map((pair) => combine([1, -1], pair));
    const turn = largestSize(combine([1 / largestSize(first), -1 / largestSize(second)], [first, second]));
    return (2 * turn) / PROBE / USUAL_TURN || 0;
  }

  private explaining<T>(location: Location, work: (theta: Vector) => T): T {
    checkpoint();
    const theta = this.space.thetaAt(location);
    try {
      return work(theta);
    } catch (error) {
      if (!(error instanceof Refusal) || location.length === 0) throw error;
      const names = this.study.model.parameterNames(theta.length);
      const offenders = this.offenders(theta);
      const positions = offenders.length > 0 ? offenders.map(({ position }) => position) : theta.keys();
      const values = [...positions].map((j) => `${names[j]} = ${show(theta[j])}`).join(" with ");
      throw forGuess(error, {
        values: say`${values} (between {low} and {high})`,
        source: say`{low} and {high}`,
        argument: "low",
        place: offenders[0]?.place,
      });
    }
  }

  /** The fewest parameters that still cause the fault when the others are at the middle; none if it is unclear. */
  private offenders(theta: Vector): ParameterSpace["ranges"] {
    const middle = this.space.thetaAt(this.space.centre);
    const trial = [...theta];
    return this.space.ranges.filter(({ position }) => {
      trial[position] = middle[position];
      if (isRefused(this.study, [...trial])) return false;
      trial[position] = theta[position];
      return true;
    });
  }
}

function isRefused(study: Study, theta: Vector): boolean {
  try {
    goalsAt(study, theta);
    return false;
  } catch (error) {
    if (error instanceof Refusal) return error instanceof InputError;
    throw error;
  }
}

/** Of the latest few, since locations come in lines and clusters, and a full search would cost their square. */
function nearest<T extends { location: Location }>(
  all: readonly T[],
  to: Location,
  spans: Vector,
): T | undefined {
  let [best, least]: [T | undefined, number] = [undefined, Infinity];
  for (let i = all.length - 1; i >= Math.max(all.length - 1000, 0); i--) {
    let distance = 0;
    for (let n = 0; n < to.length; n++) distance += (spans[n] * (all[i].location[n] - to[n])) ** 2;
    if (distance < least) [best, least] = [all[i], distance];
  }
  return best;
}
