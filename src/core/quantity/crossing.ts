type Real = (u: number) => number;

/** Neighbouring numbers between which a function reaches 0. It is not yet 0 at `before`, unless they are equal. */
export interface Crossing {
  readonly before: number;
  readonly after: number;
  readonly isFalling: boolean;
}

/** The arithmetic's own precision, with room for one step either side. */
const CLOSEST = 2 * Number.EPSILON;
/** Bisection alone would be done in fewer: 11 for the exponent and 53 for the digits, three times over. */
const MOST_STEPS = 200;

/**
 * The places where f reaches 0, in ascending order. They are found between the settings where f changes sign,
 * and around any setting where it turns back, since it may have crossed twice in between.
 */
export function* crossingsOf(f: Real, derivative: Real, settings: readonly number[]): Generator<Crossing> {
  let [earlier, previous] = [NaN, NaN];
  for (let i = 0; i < settings.length; i++) {
    const u = settings[i];
    const value = f(u);
    const sign = Math.sign(previous);
    if (i === 0 && value === 0) yield { before: u, after: u, isFalling: derivative(u) < 0 };
    else if (sign !== 0 && sign * value <= 0) yield narrowed(f, settings[i - 1], u, previous, value);
    else if (sign * earlier > sign * previous && sign * value > sign * previous) {
      const from = settings[i - 2];
      const [down, up] = [derivative(from), derivative(u)];
      const turn = sign * down < 0 && sign * up >= 0 ? narrowed(derivative, from, u, down, up).after : u;
      const nearest = f(turn);
      if (sign * nearest < 0) {
        yield narrowed(f, from, turn, earlier, nearest);
        yield narrowed(f, turn, u, nearest, value);
      }
    }
    earlier = previous;
    previous = value;
  }
}

/**
 * Regula falsi with the Illinois rule, and a bisection whenever three steps have not halved the bracket. A value
 * of exactly 0 does not end it, so that the start of a level stretch is found.
 */
function narrowed(f: Real, before: number, after: number, first: number, second: number): Crossing {
  const sign = Math.sign(first);
  let [side, width] = [0, after - before];
  for (let step = 1; step <= MOST_STEPS; step++) {
    const least = CLOSEST * Math.max(Math.abs(before), Math.abs(after));
    if (after - before <= 2 * least) break;
    let u = before + (after - before) * (first / (first - second));
    const spansDecades = before * after > 0 && (after / before > 16 || before / after > 16);
    if (spansDecades) u = Math.sign(before) * Math.sqrt(Math.abs(before)) * Math.sqrt(Math.abs(after));
    else if (Number.isNaN(u) || (step % 3 === 0 && after - before > width / 2)) u = (before + after) / 2;
    if (step % 3 === 0) width = after - before;
    u = Math.min(Math.max(u, before + least), after - least);
    const value = f(u);
    if (sign * value > 0) {
      if (side < 0) second /= 2;
      [before, first, side] = [u, value, -1];
    } else {
      if (side > 0) first /= 2;
      [after, second, side] = [u, value, 1];
    }
  }
  return { before, after, isFalling: sign > 0 };
}

/** Steps over which a root is tested, as shares of its size and of the interval: one suits any sane scale. */
const PROBES = [1e-4, 1e-8];
/** How nearly f must follow its tangent over such a step. */
const STRAIGHT = 0.01;

/**
 * The crossing as a simple root, if it is one: on one side at least, f leaves 0 along its tangent. That rules out
 * a pole, a jump, a mere touch, and an asymptote that rounding has made f reach.
 */
export function simpleRoot(f: Real, derivative: Real, crossing: Crossing, width: number): number | undefined {
  for (const side of [-1, 1]) {
    const u = side < 0 ? crossing.before : crossing.after;
    const slope = derivative(u);
    for (const probe of PROBES) {
      for (const step of [side * probe * Math.abs(u), side * probe * width]) {
        if (Math.abs(f(u + step) / (slope * step) - 1) < STRAIGHT) return u;
      }
    }
  }
  return undefined;
}
