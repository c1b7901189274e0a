import { combine, dot, norm, scaled, type Vector } from "../numeric/linear";
import { descend, negligible, type Descent } from "./descend";
import { columnLength } from "./factor";
import { dampedStep } from "./step";
import type { Iterate, Surface } from "./surface";

/** From the Gauss–Newton step down to a short one along the gradient. */
const DAMPINGS = [0, 1e-3, 1e-2, 0.1, 1, 10, 100];

const MOST_MOVES = 40;
const HALVINGS = 40;
/** The share of the blocked step by which each value is moved to find the edge's slope. */
const PROBE = 1e-4;

/**
 * Carries on a descent that has stopped at the edge of the curves without a pole, by moving along that edge.
 * No curve there is a usable fit, but a test needs the least sum of squares that the smaller model can approach.
 */
export function slide(surface: Surface, from: Descent): Descent {
  if (from.end === "level" || surface.free.length < 2) return from;
  let point: Iterate = from;
  for (let move = 0; move < MOST_MOVES; move++) {
    const next = alongEdge(surface, point);
    if (!next || point.misfit - next.misfit <= negligible(point.misfit)) break;
    point = next;
  }
  // The edge may have led to ground that falls away from it.
  return point === from ? from : descend(surface, point);
}

/** A lower point on the edge: a Gauss–Newton step within the edge's tangent plane, brought back to the edge. */
function alongEdge(surface: Surface, point: Iterate): Iterate | undefined {
  const tangent = surface.tangent(point);
  if (!tangent) return undefined;
  const bounds = surface.room(point);
  const allows = (step: Vector): boolean =>
    surface.search.trial(surface.moved(point, step)).isDefined(surface.sample.range);
  const outward = [0, 0.01, 1, 100]
    .map((damping) => dampedStep({ factor: tangent, room: bounds }, damping))
    .find((step) => !allows(step));
  if (!outward) return undefined;

  /** The multiple of `outward`, from −1 to 1, that takes a step to just inside the edge. */
  const reach = (step: Vector): number => {
    let [inside, outside] = [-1, 1];
    for (let i = 0; i < HALVINGS; i++) {
      const middle = (inside + outside) / 2;
      if (allows(combine([1, middle], [step, outward]))) inside = middle;
      else outside = middle;
    }
    return inside;
  };

  const length = norm(tangent.slice(0, -1).map((line) => dot(outward, line)));
  const room = reach(scaled(outward, 0));
  const normal = outward.map((_, j) => {
    const probe = (PROBE * length) / columnLength(tangent, j);
    const [ahead, behind] = [probe, -probe].map((change) =>
      reach(outward.map((_, k) => (k === j ? change : 0))),
    );
    return (behind - ahead) / (2 * probe);
  });
  const equations = [scaled([...normal, room], 1e6 * length)];
  for (const damping of DAMPINGS) {
    const step = dampedStep({ factor: tangent, room: bounds, equations }, damping);
    const next = surface.at(surface.moved(point, combine([1, reach(step)], [step, outward])));
    if (next && next.misfit < point.misfit && surface.isDefined(next)) return next;
  }
  return undefined;
}
