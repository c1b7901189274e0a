import { dot, scaled, zeros, type Vector } from "../numeric/linear";
import { columnLength } from "./factor";
import { promiseOf, turn, type Tangent } from "./step";
import type { Iterate, Surface } from "./surface";

/** How much more a join's equation weighs than the setting that lies on it. */
const HEAVY = 1e7;
/** The halvings by which a join is placed within a step. */
const HALVINGS = 50;

/**
 * Where the join of a plateau passes over a setting, the surface has a crease, and a minimum often lies in it.
 * Steps across it fail, so this one is held to each crease that a `failed` step met, as in an active-set method.
 * Undefined if it met none.
 */
export function turnAlongJoins(
  surface: Surface,
  from: Iterate,
  tangent: Tangent,
  failed: Vector | undefined,
): { next?: Iterate; promise: number } | undefined {
  let outcome: { next?: Iterate; promise: number } | undefined;
  const equations: Vector[] = [];
  while (failed && equations.length < surface.free.length) {
    const equation = creaseMet(surface, from, tangent, failed);
    if (!equation) break;
    equations.push(equation);
    const held = { ...tangent, equations };
    const taken = turn(surface, from, held, 0, HEAVY);
    const better = taken.next && taken.next.misfit < (outcome?.next ?? from).misfit;
    outcome = { next: better ? taken.next : outcome?.next, promise: promiseOf(held) };
    failed = taken.failed;
  }
  return outcome;
}

/** The mean is continuous across a join, so the jump in its gradient there is normal to the crease. */
function creaseMet(surface: Surface, from: Iterate, { factor }: Tangent, step: Vector): Vector | undefined {
  const { free, roots, sample, search } = surface;
  const units = free.map((_, k) => columnLength(factor, k));
  const curveAt = (share: number): Iterate["curve"] => search.trial(surface.moved(from, scaled(step, share)));
  const gradient = zeros(surface.size);
  function rowOf(curve: Iterate["curve"], i: number): number[] {
    curve.gradient(sample.settings[i], gradient);
    return free.map((j) => roots[i] * gradient[j]);
  }
  const gap = (a: Vector, b: Vector): number =>
    a.reduce((sum, x, k) => sum + ((x - b[k]) / units[k]) ** 2, 0);

  // A join may lie exactly on the setting, with half of its jump behind.
  let [near, far] = [-(2 ** -20), 1];
  const [before, after] = [curveAt(near), curveAt(far)];
  const gaps = roots.map((_, i) => gap(rowOf(before, i), rowOf(after, i)));
  const entry = gaps.reduce((widest, size, i) => (size > gaps[widest] ? i : widest), 0);
  let [nearRow, farRow] = [rowOf(before, entry), rowOf(after, entry)];
  for (let halving = 0; halving < HALVINGS; halving++) {
    const middle = (near + far) / 2;
    const row = rowOf(curveAt(middle), entry);
    if (gap(nearRow, row) > gap(row, farRow)) [far, farRow] = [middle, row];
    else [near, nearRow] = [middle, row];
    // A smooth change would fall to a quarter with each halving.
    if (!(gap(nearRow, farRow) > gaps[entry] / 20)) return undefined;
  }
  const normal = farRow.map((x, k) => x - nearRow[k]);
  return gaps[entry] > Number.EPSILON ? scaled([...normal, far * dot(normal, step)], HEAVY) : undefined;
}
