import type { Goal } from "../design/goal";
import { InputError, show } from "../errors";
import type { Vector } from "../numeric/linear";
import { solveLocal } from "../solve";
import type { Design } from "../types";
import { freeIn, type Box } from "./scenarios";
import { blame, goalAt, type Uncertain } from "./uncertain";

/** For each parameter that the box leaves free, how far it is from low to high: 0 to 1. */
export type Place = Vector;

/** One value of the parameters, with its own optimum. */
export interface Case {
  readonly place: Place;
  readonly theta: Vector;
  readonly goal: Goal;
  /** The least log loss, and the design that has it. */
  readonly least: number;
  readonly design: Design;
}

/** The parameters in a box. Each is solved once, since a search comes back to the same places. */
export class Cases {
  /** The width of each free parameter's range, on the log scale where it keeps its sign. */
  readonly spans: Vector;
  private readonly free: readonly number[];
  private readonly solved = new Map<string, Case>();

  constructor(
    private readonly problem: Uncertain,
    private readonly box: Box,
  ) {
    this.free = freeIn(box);
    this.spans = this.free.map((j) => (this.keepsSign(j) ? Math.abs(Math.log(box.high[j] / box.low[j])) : 2));
    // A denominator is linear in each coefficient, so it is least at a corner: any pole shows there.
    for (let corner = 0; corner < 2 ** this.free.length; corner++) {
      const theta = this.thetaAt(this.free.map((_, n) => (corner >> n) & 1));
      this.explaining(theta, () => problem.model.curve(theta).requireDefined(problem.interval));
    }
  }

  /** `near` is a case whose design is a good start. */
  at(place: Place, near?: Case): Case {
    const key = place.join();
    let found = this.solved.get(key);
    if (!found) this.solved.set(key, (found = { place, ...this.solve(this.thetaAt(place), near) }));
    return found;
  }

  solve(theta: Vector, near?: Pick<Case, "design">): Omit<Case, "place"> {
    return this.explaining(theta, () => {
      const goal = goalAt(this.problem, theta);
      const { design, certificate } = solveLocal(goal, near?.design);
      return { theta, goal, least: certificate.value, design };
    });
  }

  private keepsSign(j: number): boolean {
    return Math.sign(this.box.low[j]) === Math.sign(this.box.high[j]);
  }

  private thetaAt(place: Place): number[] {
    const { low, high } = this.box;
    const theta = [...low];
    this.free.forEach((j, n) => {
      const share = place[n];
      if (share === 1) theta[j] = high[j];
      else
        theta[j] = this.keepsSign(j)
          ? low[j] * (high[j] / low[j]) ** share
          : low[j] + share * (high[j] - low[j]);
    });
    return theta;
  }

  private explaining<T>(theta: Vector, work: () => T): T {
    try {
      return work();
    } catch (error) {
      const names = this.problem.model.parameterNames(theta.length);
      const values = this.offenders(theta).map((j) => `${names[j]} = ${show(theta[j])}`);
      throw blame(error, "low and high", `${values.join(" with ")}, between low and high,`);
    }
  }

  /** The fewest parameters that still cause the fault when the others are at the middle; all if it is unclear. */
  private offenders(theta: Vector): number[] {
    const middle = this.thetaAt(this.free.map(() => 0.5));
    const trial = [...theta];
    const offenders = this.free.filter((j) => {
      trial[j] = middle[j];
      if (this.isRefused(trial)) return false;
      trial[j] = theta[j];
      return true;
    });
    return offenders.length > 0 ? offenders : theta.map((_, j) => j);
  }

  private isRefused(theta: Vector): boolean {
    try {
      goalAt(this.problem, [...theta]);
      return false;
    } catch (error) {
      return error instanceof InputError;
    }
  }
}
