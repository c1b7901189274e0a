import type { Vector } from "./linear";

/** A value of a function on the cube from −1 to 1. */
export interface Height {
  readonly location: Vector;
  readonly value: number;
}

/** A sweep that gains less has found the top, or only the error of the values. */
const LEAST_RISE = 1e-6;
/** Where the neighbours fall away by more than this, a parabola is not to be trusted, and the steps shorten. */
const GENTLE = 4e-3;
/** From a face, the one probe goes in by this share of a step, so that little can hide between the two. */
const FROM_FACE = 1 / 16;
/** A parabola is followed for at most this many steps. */
const REACH = 4;
const [SHORTEST, MOST_SWEEPS] = [1e-5, 60];

/**
 * A local maximum, for a function that is costly and has no derivatives: Hooke and Jeeves's pattern search, with a
 * parabola through the probes along each axis.
 */
export function climb<T extends Height>(start: T, steps: Vector, heightAt: (location: Vector) => T): T {
  let top = start;
  function probe(location: Vector): T {
    const inside = location.map((z) => Math.min(Math.max(z, -1), 1));
    const found = heightAt(inside);
    if (found.value > top.value + LEAST_RISE / 10) top = found;
    return found;
  }

  /** Moves along one axis, and returns how sharply the function bends there. */
  function explore(axis: number, step: number): number {
    const from = top;
    const z = from.location[axis];
    const at = (shift: number): T => probe(from.location.map((old, n) => (n === axis ? old + shift : old)));
    if (Math.abs(z) === 1) {
      at(-z * FROM_FACE * step);
      return 0;
    }
    const [left, right] = [at(-step), at(step)];
    const [a, b] = [left.location[axis] - z, right.location[axis] - z];
    const [before, after] = [(left.value - from.value) / a, (right.value - from.value) / b];
    const curvature = (after - before) / (b - a);
    const slope = after - curvature * b;
    const shift = Math.min(
      Math.max(curvature < 0 ? -slope / (2 * curvature) : slope * Infinity, -REACH * step),
      REACH * step,
    );
    if (slope * shift + curvature * shift * shift > LEAST_RISE) at(shift);
    return -2 * curvature * step * step;
  }

  for (
    let [scale, sweep] = [1, 0];
    scale > SHORTEST && sweep < MOST_SWEEPS && top.value < Infinity;
    sweep++
  ) {
    const base = top;
    const bend = Math.max(0, ...steps.map((step, axis) => explore(axis, scale * step)));
    if (top.value > base.value + LEAST_RISE) {
      // Along a ridge that lies across the axes, the way that the sweep went is the way on.
      const isAcross = top.location.filter((z, n) => z !== base.location[n]).length > 1;
      for (let last; isAcross && last !== top && top.value < Infinity;) {
        last = top;
        probe(top.location.map((z, n) => 2 * z - base.location[n]));
      }
    } else if (bend < GENTLE) break;
    else scale /= 4;
  }
  return top;
}
