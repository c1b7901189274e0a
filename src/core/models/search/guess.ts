import { LAST_PLACES } from "../../numeric/rounding";
import { axisOf } from "./axis";
import type { Sample } from "./search";

/** The share of a usual distance at which a pole outside the data makes a spike of the nearest response alone. */
const SPIKE = 1e-4;

const STRIDES: number[] = [];
for (let n = 2; STRIDES.length < 64; n++) {
  if (STRIDES.every((stride) => n % Math.round(stride ** 2) !== 0)) STRIDES.push(Math.sqrt(n));
}

/**
 * Plausible quantities for one start, on the data's own scales. Each draw steps by the root of a different
 * prime from one start to the next, so the starts cover the possibilities evenly and are the same every time.
 */
export class Guess {
  private draws = 0;

  constructor(
    private readonly sample: Sample,
    private readonly index: number,
  ) {}

  /** From 0 to 1. */
  fraction(): number {
    const round = 1 + Math.floor(this.draws / STRIDES.length);
    return (round * (this.index + 1) * STRIDES[this.draws++ % STRIDES.length]) % 1;
  }

  /** −1 with the given chance, or else 1. */
  sign(chance = 0.5): number {
    return this.fraction() < chance ? -1 : 1;
  }

  /** Evenly on a log scale. */
  between(low: number, high: number): number {
    return low * (high / low) ** this.fraction();
  }

  /** A place among the values of one setting, more often where they are dense. */
  setting(axis = 0): number {
    const { levels } = axisOf(this.sample, axis);
    const rank = this.fraction() * (levels.length - 1);
    const below = Math.floor(rank);
    return levels[below] + (rank - below) * ((levels[below + 1] ?? 0) - levels[below]);
  }

  /** A length along one setting, from well below its closest spacing to well above its range. */
  distance(axis = 0): number {
    const { lower, upper, gaps } = axisOf(this.sample, axis);
    const width = upper - lower || Math.abs(upper) || 1;
    return this.between(Math.max((gaps[0] ?? width) / 5, width * LAST_PLACES), width * 10);
  }

  /** A place outside the data's range, most often below it, and now and then so near that it makes a spike. */
  outside(axis = 0): number {
    const { lower, upper } = axisOf(this.sample, axis);
    const distance = this.distance(axis) * (this.sign(0.25) < 0 ? SPIKE : 1);
    return this.sign(0.75) < 0 ? lower - distance : upper + distance;
  }

  /** The size of one of the responses. */
  response(): number {
    const { responses } = this.sample;
    return Math.abs(responses[Math.floor(this.fraction() * responses.length)]) || 1;
  }
}

export function guesses(sample: Sample, count: number, make: (guess: Guess) => number[]): number[][] {
  return Array.from({ length: count }, (_, index) => make(new Guess(sample, index)));
}
