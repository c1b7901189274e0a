import type { Point } from "../../types";
import type { Curve } from "../model";
import type { Term } from "./graph";
import { evaluateLimit, type Direction } from "./limit";
import type { Program } from "./program";

/** Why a curve cannot be used at a setting. */
export interface Fault {
  readonly kind: "pole" | "undefined" | "overflow" | "derivative" | "undecided";
  readonly position: Point;
}

/** Two limits this near, for their size, are one: each comes from a few steps of arithmetic on a rounded zero. */
const SAME_LIMIT = 1e-9;

/** Looks at single points of a formula. With no upper limit, a curve may grow past any number far out. */
export class Inspector {
  private readonly gradient: number[] = [];

  constructor(
    readonly program: Program,
    readonly curve: Curve,
    readonly bounded: boolean,
  ) {}

  at(position: Point): Fault | undefined {
    const { curve, gradient, bounded } = this;
    const mean = curve.mean(position);
    if (Number.isNaN(mean)) return { kind: "undefined", position };
    if (!Number.isFinite(mean)) return bounded ? { kind: "overflow", position } : undefined;
    curve.gradient(position, gradient);
    if (gradient.every(Number.isFinite) || !(bounded || gradient.some(Number.isNaN))) return undefined;
    return { kind: "derivative", position };
  }

  /** A zero of a hazard does no harm where the limits from inside the domain are finite, and agree or may jump. */
  atZero(
    position: Point,
    directions: readonly Direction[],
    vanishing: Term,
    mayJump = false,
  ): Fault | undefined {
    const { program, curve } = this;
    const [first, second = first] = directions.map(
      (direction) => evaluateLimit(program.mean, curve.theta, position, direction, vanishing)[0],
    );
    if (Math.abs(first) === Infinity || Math.abs(second) === Infinity) return { kind: "pole", position };
    const allowed = mayJump ? Infinity : SAME_LIMIT * Math.abs(first);
    if (!(Math.abs(first - second) <= allowed)) return { kind: "undefined", position };
    const smooth = directions.every((direction) =>
      evaluateLimit(program.gradient, curve.theta, position, direction, vanishing).every(Number.isFinite),
    );
    return smooth ? undefined : { kind: "derivative", position };
  }
}
