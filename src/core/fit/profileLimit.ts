/** A confidence limit or, where there is none, how far the quantity can go with a fit that is still good. */
export type Limit = { readonly value: number } | { readonly reaches: number };

/** Where a pull towards a target left a fit. Places are counted outwards from the estimate. */
export interface ProfilePoint<State> {
  readonly target: number;
  readonly place: number;
  /** The root of the rise in deviance, over σ. */
  readonly height: number;
  /** Whether a parameter rests on a bound. */
  readonly bounded: boolean;
  readonly state: State;
}

export interface ProfileEnd<State> {
  /** "height": it met the critical height. "edge": it could go no further, and not for a bound. */
  readonly end: "height" | "bound" | "infinity" | "edge";
  readonly place: number;
  readonly state: State;
}

/** A million standard errors from the estimate count as infinity. */
const FARTHEST = Math.asinh(1e6);
/** The longest and shortest moves of the target while the fit keeps up with it. */
const [LONGEST, SHORTEST] = [1.5, 1e-3];
/** A fit that lags its target by this much is pulled thousands of times harder than any limit needs. */
const STUCK = 100;
/** How near to the critical height is near enough, before a last interpolation; and a move that is none. */
const [NEAR, STILL] = [1e-5, 1e-9];
const MOST_TARGETS = 80;

/** Steps outwards until the profile passes the critical height, then closes in by the Illinois method. */
export function followProfile<State>(
  origin: State,
  critical: number,
  solve: (target: number, from: State) => ProfilePoint<State> | undefined,
): ProfileEnd<State> {
  let inside: ProfilePoint<State> = { target: 0, place: 0, height: 0, bounded: false, state: origin };
  let outside: ProfilePoint<State> | undefined;
  let stride = Math.min(Math.asinh(critical), LONGEST);
  let [below, above, lastSide] = [critical, 0, 0];
  for (let tries = 0; tries < MOST_TARGETS && stride >= SHORTEST; tries++) {
    // A long stride may have landed in another valley, so a bracket that closes on a jump is checked from near by.
    const jump =
      outside && outside.target - inside.target < SHORTEST && outside.height - inside.height > 0.1 * critical;
    if (outside && !jump && outside.target - inside.target < NEAR / 10) return { ...inside, end: "height" };
    const share = jump ? 1 : below / (below + above);
    const target = outside
      ? inside.target + share * (outside.target - inside.target)
      : inside.target + stride;
    const point = solve(target, inside.state);
    if (!point) {
      [stride, outside] = [(target - inside.target) / 3, undefined];
      continue;
    }
    const miss = point.height - critical;
    if (Math.abs(miss) < NEAR * critical) {
      const slope = (point.place - inside.place) / (point.height - inside.height);
      return { ...point, end: "height", place: point.place - (Number.isFinite(slope) ? miss * slope : 0) };
    }
    if (miss > 0) {
      if (jump) return { ...inside, end: "height" };
      if (outside && lastSide > 0) below /= 2;
      [outside, above, lastSide] = [point, miss, 1];
      continue;
    }
    const progress = point.place - inside.place;
    if (point.place > FARTHEST) return { ...point, end: "infinity" };
    if (!outside && point.bounded && inside.target > 0 && progress < STILL) return { ...point, end: "bound" };
    if (point.target - point.place > STUCK) return { ...point, end: "edge" };
    if (jump) outside = undefined;
    if (outside && lastSide < 0) above /= 2;
    const wanted = (1.2 * -miss * stride) / Math.max(point.height - inside.height, 0);
    if (!outside)
      stride = Math.max(
        Math.min(wanted, progress < stride / 4 ? 3 * stride : Math.min(2 * stride, LONGEST)),
        10 * SHORTEST,
      );
    [inside, below, lastSide] = [point, -miss, -1];
  }
  return { ...inside, end: "edge" };
}
