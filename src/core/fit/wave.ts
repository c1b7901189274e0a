import { axisOf } from "../models/search/axis";
import type { Vector } from "../numeric/linear";
import { intervalsOf, pointOf, withCoordinate } from "../points";
import type { Point } from "../types";
import type { Surface } from "./surface";

/** A sine or cosine in the model whose frequency along one setting is a power of one value. */
export class Wave {
  /** The most cycles over the range that settings at their usual spacing can follow: the Nyquist limit. */
  readonly resolved: number;
  /** The same for their closest spacing, beyond which evenly spaced settings see only aliases. */
  readonly fastest: number;
  private readonly ends: readonly Point[];

  private constructor(
    private readonly surface: Surface,
    private readonly index: number,
    readonly axis: number,
    /** The position of the value that sets the frequency. */
    private readonly tuner: number,
    /** Values at which nothing has run off or vanished. */
    private readonly ordinary: Vector,
  ) {
    const { sample } = surface;
    const { lower, upper, gaps } = axisOf(sample, axis);
    const centre = intervalsOf(sample.range).map(
      (_, k) => (axisOf(sample, k).lower + axisOf(sample, k).upper) / 2,
    );
    this.ends = [lower, upper].map((end) => withCoordinate(pointOf(centre), axis, end));
    [this.fastest, this.resolved] = [0, gaps.length >> 1].map((rank) => (upper - lower) / gaps[rank] / 2);
  }

  /** The waves of a model, found at any ordinary values. Harmonics of one frequency count once, as the slowest. */
  static of(surface: Surface, values: Vector): Wave[] {
    const indices = (surface.search.phases?.(values, surface.sample.settings[0]) ?? []).map((_, k) => k);
    return surface.free.flatMap((j) =>
      intervalsOf(surface.sample.range)
        .flatMap((_, axis) => indices.map((index) => new Wave(surface, index, axis, j, values)))
        .filter((wave) => Math.abs(wave.exponent(values)) > 0.1)
        .sort((a, b) => a.cycles(values) - b.cycles(values))
        .slice(0, 1),
    );
  }

  /** The number of cycles over the data's range. */
  cycles(values: Vector): number {
    return Math.abs(this.angle(values, 1) - this.angle(values, 0)) / (2 * Math.PI);
  }

  /** The values with this many cycles: once for each of several phases, if a value sets that. */
  tuned(values: Vector, cycles: number, phases: number): number[][] {
    const { tuner, ordinary } = this;
    const moves = (j: number): boolean =>
      this.angle(replaced(ordinary, j, 2 * ordinary[j]), 0) !== this.angle(ordinary, 0);
    const shifter = this.surface.free.find((j) => j !== tuner && moves(j));
    const reset = values.map((value, j) => (j === tuner || j === shifter ? ordinary[j] : value));
    const ratio = (cycles / this.cycles(reset)) ** (1 / this.exponent(reset));
    const tuned = replaced(reset, tuner, Math.abs(reset[tuner]) * ratio);
    if (shifter === undefined) return [tuned];
    const turn =
      (2 * Math.PI * tuned[shifter]) / (this.angle(tuned, 0) - this.angle(replaced(tuned, shifter, 0), 0));
    return Array.from({ length: phases }, (_, k) =>
      replaced(tuned, shifter, turn * ((k + 0.5) / phases - 0.5)),
    );
  }

  /** 1 where the value is a frequency, and −1 where it is a period. */
  private exponent(values: Vector): number {
    return Math.log2(this.cycles(replaced(values, this.tuner, 2 * values[this.tuner])) / this.cycles(values));
  }

  private angle(values: Vector, end: 0 | 1): number {
    return this.surface.search.phases?.(values, this.ends[end])[this.index] ?? NaN;
  }
}

function replaced(values: Vector, j: number, value: number): number[] {
  return values.map((old, k) => (k === j ? value : old));
}

/** The values with the phase of one wave moved by one or two half turns, either way. */
export function halfTurns({ search, free, sample }: Surface, values: Vector): number[][] {
  const anglesAt = (at: Vector): number[] => search.phases?.(at, sample.settings[0]) ?? [];
  return free.flatMap((j) => {
    const without = anglesAt(replaced(values, j, 0));
    return anglesAt(values).flatMap((angle, k) => {
      const half = (Math.PI * values[j]) / (angle - without[k]);
      return Number.isFinite(half)
        ? [1, -1, 2, -2].map((turns) => replaced(values, j, values[j] + turns * half))
        : [];
    });
  });
}
