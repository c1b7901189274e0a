import { comparePoints } from "../../points";
import type { Point } from "../../types";
import { evaluateLimit, SLANT } from "./limit";
import type { Tape } from "./tape";
import { evaluateWide } from "./wide";

/** A tape at one theta. Where plain arithmetic gives no number, slower kinds are asked for one. */
export class Evaluator {
  private readonly values: number[];
  /** Solvers come back to the same end of the interval again and again. */
  private lastLimit?: { readonly u: Point; readonly outputs: readonly number[] };

  constructor(
    private readonly tape: Tape,
    private readonly theta: readonly number[],
  ) {
    this.values = tape.prepare(theta);
  }

  /** The first output. */
  value(u: Point): number {
    this.tape.run(this.values, u);
    const value = this.values[this.tape.outputs[0]];
    return Number.isFinite(value) ? value : this.rescue(u)[0];
  }

  write(u: Point, out: number[]): void {
    const { values, tape } = this;
    const { outputs } = tape;
    tape.run(values, u);
    let rescued: readonly number[] | undefined;
    for (let j = 0; j < outputs.length; j++) {
      const value = values[outputs[j]];
      out[j] = Number.isFinite(value) ? value : (rescued ??= this.rescue(u))[j];
    }
  }

  private rescue(u: Point): readonly number[] {
    if (this.lastLimit && comparePoints(this.lastLimit.u, u) === 0) return this.lastLimit.outputs;
    const { tape, theta } = this;
    let outputs = evaluateWide(tape, theta, u);
    for (const side of [1, -1]) {
      if (!outputs.some(Number.isNaN)) break;
      const limits = evaluateLimit(
        tape,
        theta,
        u,
        SLANT.map((step) => side * step),
      );
      outputs = outputs.map((value, j) => (Number.isNaN(value) ? limits[j] : value));
      this.lastLimit = { u: typeof u === "number" ? u : [...u], outputs };
    }
    return outputs;
  }
}
