import type { Interval } from "../../types";
import { encloseAll, signOf, type Enclosure } from "./enclosure";
import { Evaluator } from "./evaluator";
import { PIECES, splitPoint, type Hazard } from "./hazards";
import type { Fault, Inspector } from "./inspector";
import { SLANT, type Direction } from "./limit";

type Box = readonly Interval[];
type Place = readonly number[];

/** A second direction, whose steps stand in other ratios than those of SLANT. */
const OTHER_SLANT: Direction = [...SLANT].reverse();

/**
 * Looks at the box's corners and at a point of each edge and face, and then for the zeros of each hazard. A hazard
 * that changes sign is judged where it is first seen to do so.
 */
export function faultInBox(inspector: Inspector, box: Box): Fault | undefined {
  const { program, curve } = inspector;
  const lattice = box.reduce<Place[]>(
    (places, { lower, upper }) =>
      places.flatMap((place) =>
        [lower, upper, lower + (upper - lower) * Math.LOG10E].map((u) => [...place, u]),
      ),
    [[]],
  );
  const directionsAt = (place: Place): Direction[] =>
    [SLANT, OTHER_SLANT].map((slant, turn) =>
      box.map(
        ({ lower, upper }, k) => slant[k] * (place[k] === lower ? 1 : place[k] === upper || turn ? -1 : 1),
      ),
    );

  for (const hazard of program.hazards) {
    if (signOf(encloseAll(hazard.value, curve.theta, box)[0]) !== 0) continue;
    const search = new ZeroSearch(hazard, curve.theta);
    const judge = (place: Place): Fault | undefined =>
      inspector.atZero(place, directionsAt(place), hazard.term, program.choices.length > 0);
    const anchor = lattice.find((place) => search.signAt(place) !== 0) ?? lattice[0];
    const sign = search.signAt(anchor);
    for (const place of lattice) {
      const crosses = sign !== 0 && search.signAt(place) === -sign;
      const fault = crosses
        ? judge(search.crossing(anchor, place))
        : search.vanishesAt(place)
          ? judge(place)
          : undefined;
      if (fault) return fault;
    }
    if (sign === 0) continue;
    for (const place of search.lowPlaces(box, sign)) {
      if (search.pieces < 0) return inspector.bounded ? { kind: "undecided", position: place } : undefined;
      const crosses = search.signAt(place) === -sign;
      const fault = crosses
        ? (judge(search.crossing(anchor, place)) ?? inspector.at(place))
        : search.vanishesAt(place)
          ? judge(place)
          : undefined;
      if (fault) return fault;
      if (crosses) break;
    }
  }
  for (const place of lattice) {
    const fault = inspector.at(place);
    if (fault) return fault;
  }
  return undefined;
}

class ZeroSearch {
  /** How many more pieces may be looked at. */
  pieces = PIECES;

  constructor(
    private readonly hazard: Hazard,
    private readonly theta: readonly number[],
  ) {}

  signAt(place: Place): number {
    return signOf(this.at(place));
  }

  /** Infinite bounds come from the zero of an inner hazard, which has been judged already. */
  vanishesAt(place: Place): boolean {
    const bounds = this.at(place);
    return signOf(bounds) === 0 && bounds.high - bounds.low < Infinity;
  }

  /** A zero between two places of opposite sign, by bisection in one setting after another. */
  crossing(from: Place, to: Place): Place {
    const sign = this.signAt(from);
    const place = [...from];
    // A fit tries many curves with poles, and bounds at every halving would be most of its work.
    const plain = new Evaluator(this.hazard.value, this.theta);
    for (const k of this.hazard.axes) {
      let [near, far] = [from[k], to[k]];
      place[k] = far;
      if (this.signAt(place) === sign) continue;
      for (let here = -sign; here !== 0;) {
        place[k] = splitPoint(Math.min(near, far), Math.max(near, far));
        if (place[k] === near || place[k] === far) break;
        here = Math.sign(plain.value(place));
        if (here === sign) near = place[k];
        else far = place[k];
      }
      break;
    }
    return place;
  }

  /**
   * Places where the hazard does not have the given sign, by branch and bound. A piece is set aside by bounds on the
   * hazard or the mean-value form, and shrinks to its face along any setting in which the hazard is monotone.
   */
  *lowPlaces(box: Box, sign: number): Generator<Place> {
    const { hazard, theta } = this;
    const stack = [{ piece: box, depth: 0 }];
    for (let next = stack.pop(); next; next = stack.pop()) {
      if (signOf(encloseAll(hazard.value, theta, next.piece)[0]) === sign) continue;
      const piece = [...next.piece];
      let reach = 0;
      encloseAll(hazard.slope, theta, piece).forEach(({ low, high }, i) => {
        const { lower, upper } = piece[hazard.axes[i]];
        const end = low >= 0 === sign > 0 ? lower : upper;
        if (low >= 0 || high <= 0) piece[hazard.axes[i]] = { lower: end, upper: end };
        else if (upper > lower) reach += Math.max(-low, high) * (upper - lower);
      });
      const centre = piece.map(({ lower, upper }) => splitPoint(lower, upper));
      const { low, high } = this.at(centre);
      const margin = sign > 0 ? low : -high;
      const open = hazard.axes.filter((k) => centre[k] > piece[k].lower && centre[k] < piece[k].upper);
      if (--this.pieces < 0 || !(margin > 0)) yield centre;
      else if (!(margin > reach) && open.length > 0) {
        const axis = open[next.depth % open.length];
        for (const half of [{ upper: centre[axis] }, { lower: centre[axis] }]) {
          stack.push({
            piece: piece.map((side, k) => (k === axis ? { ...side, ...half } : side)),
            depth: next.depth + 1,
          });
        }
      }
    }
  }

  private at(place: Place): Enclosure {
    return encloseAll(
      this.hazard.value,
      this.theta,
      place.map((u) => ({ lower: u, upper: u })),
    )[0];
  }
}
