/** A confidence limit or, where there is none, how far the quantity can go with a fit that is still good. */
export type Limit = { readonly value: number } | { readonly reaches: number };

/** Where a pull towards a target left a fit. Places are counted outwards from the estimate. */
export interface ProfilePoint<State> {
  readonly target: number;
  readonly place: number;
  /** The root of the rise in deviance, over σ. */
  readonly height: number;
  /** Of the height in the place: the pull that the fit withstands. */
  readonly slope: number;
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
/** How near to the critical height is near enough, before a last step along the slope; and a move that is none. */
const [NEAR, STILL] = [5e-4, 1e-9];
/** A fit that lags its target by less than this follows it closely enough for Newton's method. */
const FOLLOWING = 0.3;
const MOST_TARGETS = 80;

/** Steps outwards until the profile passes the critical height, then closes in by Newton's or the Illinois method. */
export function followProfile<State>(
  origin: State,
  critical: number,
  solve: (target: number, from: State) => ProfilePoint<State> | undefined,
): ProfileEnd<State> {
  let inside: ProfilePoint<State> = {
    target: 0,
    place: 0,
    height: 0,
    slope: 1,
    bounded: false,
    state: origin,
  };
  let outside: ProfilePoint<State> | undefined;
  let stride = Math.min(Math.asinh(critical), LONGEST);
  let [below, above, lastSide] = [critical, 0, 0];
  let [newton, lastMiss] = [NaN, Infinity];
  for (let tries = 0; tries < MOST_TARGETS && stride >= SHORTEST; tries++) {
    // A long stride may have landed in another valley, so a bracket that closes on a jump is checked from near by.
    const jump =
      outside && outside.target - inside.target < SHORTEST && outside.height - inside.height > 0.1 * critical;
    if (outside && !jump && outside.target - inside.target < STILL) return { ...inside, end: "height" };
    const share = jump ? 1 : below / (below + above);
    const farthest = outside?.target ?? inside.target + LONGEST;
    const cautious = outside
      ? inside.target + share * (outside.target - inside.target)
      : inside.target + stride;
    const target = !jump && newton > inside.target && newton < farthest ? newton : cautious;
    const point = solve(target, inside.state);
    if (!point) {
      [stride, outside, newton] = [(target - inside.target) / 3, undefined, NaN];
      continue;
    }
    const miss = point.height - critical;
    const lag = point.target - point.place;
    if (Math.abs(miss) < NEAR * critical) {
      return { ...point, end: "height", place: point.place - (point.slope > 0 ? miss / point.slope : 0) };
    }
    // The lag grows with the height and with the slope, which a target must allow for.
    const move = (-miss / point.slope) * (1 + lag + (lag * point.slope) / point.height);
    newton = lag > 0 && lag < FOLLOWING && Math.abs(miss) < lastMiss / 2 ? target + move : NaN;
    lastMiss = Math.abs(miss);
    if (miss > 0) {
      if (jump) return { ...inside, end: "height" };
      if (outside && lastSide > 0) below /= 2;
      [outside, above, lastSide] = [point, miss, 1];
      continue;
    }
    const progress = point.place - inside.place;
    if (point.place > FARTHEST) return { ...point, end: "infinity" };
    if (!outside && point.bounded && inside.target > 0 && progress < STILL) return { ...point, end: "bound" };
    if (lag > STUCK) return { ...point, end: "edge" };
    if (jump) outside = undefined;
    if (outside && lastSide < 0) above /= 2;
    const wanted = (1.2 * -miss * (target - inside.target)) / Math.max(point.height - inside.height, 0);
    if (!outside)
      stride = Math.max(
        Math.min(wanted, progress < stride / 4 ? 3 * stride : Math.min(2 * stride, LONGEST)),
        10 * SHORTEST,
      );
    [inside, below, lastSide] = [point, -miss, -1];
  }
  return { ...inside, end: "edge" };
}
