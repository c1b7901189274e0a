import type { Sample } from "./search";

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

  /** A place among the settings, more often where they are dense. */
  setting(): number {
    const { settings } = this.sample;
    const rank = this.fraction() * (settings.length - 1);
    const below = Math.floor(rank);
    return settings[below] + (rank - below) * ((settings[below + 1] ?? 0) - settings[below]);
  }

  /** A length along the settings, from well below their closest spacing to well above their range. */
  distance(): number {
    const { settings, range } = this.sample;
    const width = range.upper - range.lower || Math.abs(range.upper) || 1;
    let closest = width;
    for (let i = 1; i < settings.length; i++) closest = Math.min(closest, settings[i] - settings[i - 1]);
    return this.between(Math.max(closest / 5, width * 1e-15), width * 10);
  }

  /** A place outside the data's range, most often below it, and now and then so near that it makes a spike. */
  outside(): number {
    const { lower, upper } = this.sample.range;
    const distance = this.distance() * (this.sign(0.25) < 0 ? 1e-4 : 1);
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
