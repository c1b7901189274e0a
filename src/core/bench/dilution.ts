import { checkpoint } from "../context";
import type { Point } from "../types";
import { type Bench, type Mixture, mixtureFor, tidied } from "./mixture";

/** One setting's stock, made `dilution` times weaker. */
export interface IntermediateStock extends Mixture {
  readonly axis: number;
  readonly dilution: number;
}

export interface DilutionPlan {
  /** In the order in which they can be made. */
  readonly intermediates: readonly IntermediateStock[];
  /** One for each point. */
  readonly solutions: readonly Mixture[];
}

/** The greatest dilution in one step. */
const LARGEST_STEP = 100;
/** So much more of an intermediate stock is made than is drawn, since a tube cannot be emptied. */
const SPARE = 1.1;

/** How to make the solution at each point from the stocks. */
export function dilutionPlan(points: readonly Point[], bench: Bench): DilutionPlan {
  // From the highest down, so that a stock that is too weak is set against the most that is asked of it.
  const solutions = [...points]
    .reverse()
    .map((point) => (checkpoint(), mixtureFor(point, bench)))
    .reverse();
  return {
    solutions,
    intermediates: bench.stocks.flatMap((_, axis) => serialDilution(solutions, axis, bench)),
  };
}

/** One setting's intermediate stocks, each made from the one before, and enough for all that is drawn from it. */
function serialDilution(
  solutions: readonly Mixture[],
  axis: number,
  { stocks, smallest }: Bench,
): IntermediateStock[] {
  const drawn = new Map<number, number>();
  for (const { portions } of solutions) {
    const { dilution, volume } = portions[axis];
    drawn.set(dilution, (drawn.get(dilution) ?? 0) + volume);
  }
  // Each is 1, 2 or 5 times a power of ten, so every step is at least twofold and its diluent can be pipetted.
  const series = [1];
  for (const dilution of [...drawn.keys()].filter((one) => one > 1).sort((a, b) => a - b)) {
    while (dilution > LARGEST_STEP * series.at(-1)!) series.push(LARGEST_STEP * series.at(-1)!);
    series.push(dilution);
  }

  const tubes: IntermediateStock[] = [];
  // The weakest comes first, since what it draws counts towards the one before it.
  for (let i = series.length - 1, passedOn = 0; i > 0; i--) {
    const [source, dilution] = [series[i - 1], series[i]];
    const step = dilution / source;
    const volume = Math.max(smallest, roundedUp((SPARE * ((drawn.get(dilution) ?? 0) + passedOn)) / step));
    tubes.unshift({
      axis,
      dilution,
      concentrations: stocks.map((stock, k) => (k === axis ? tidied(stock / dilution) : 0)),
      portions: stocks.map((_, k) =>
        k === axis ? { dilution: source, volume } : { dilution: 1, volume: 0 },
      ),
      diluent: tidied(volume * (step - 1)),
      total: tidied(volume * step),
    });
    passedOn = volume;
  }
  return tubes;
}

/** Up to two significant digits. */
function roundedUp(volume: number): number {
  const unit = 10 ** (Math.floor(Math.log10(volume)) - 1);
  return tidied(Math.ceil(tidied(volume / unit)) * unit);
}
