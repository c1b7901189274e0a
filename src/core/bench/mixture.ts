import { caution } from "../context";
import { InputError, say, show } from "../errors";
import { coordinatesOf, showPoint } from "../points";
import type { Point } from "../types";

export interface Bench {
  /** The concentration of each setting's stock. */
  readonly stocks: readonly number[];
  /** How much of each solution is wanted. */
  readonly volume: number;
  /** The least that can be pipetted; 0 for no limit. */
  readonly smallest: number;
}

/** A volume of one setting's stock, or of an intermediate stock that is `dilution` times weaker. */
export interface Portion {
  readonly dilution: number;
  readonly volume: number;
}

/** What goes into one tube. */
export interface Mixture {
  readonly concentrations: readonly number[];
  /** One for each setting, with a volume of 0 where there is none of it. */
  readonly portions: readonly Portion[];
  readonly diluent: number;
  readonly total: number;
}

/** Volumes and concentrations that differ by less than this share differ only by rounding. */
const ROUNDING = 1e-12;
/** A stock that is weaker by more than this is surely in the wrong unit. */
const MOST_DILUTION = 1e15;
/** How many times `volume` may be made, where `volume` itself cannot be pipetted. */
const MOST_MULTIPLE = 10;

/** Drops the last bits, so that 0.1 × 3 shows as 0.3. */
export const tidied = (value: number): number => Number(value.toPrecision(14));

/** The solution at one of a design's points, with no volume below the smallest. */
export function mixtureFor(point: Point, bench: Bench): Mixture {
  const concentrations = coordinatesOf(point);
  const shares = sharesOfStocks(point, bench.stocks);
  for (let multiple = 1; multiple <= MOST_MULTIPLE; multiple++) {
    const total = tidied(multiple * bench.volume);
    const portions = portionsOf(shares, total, bench.smallest);
    if (!portions) continue;
    if (multiple > 1)
      caution(
        `${showPoint(point)} is made up to ${show(total)}, since less would need a volume below ${show(bench.smallest)}.`,
      );
    const rest = portions.reduce((left, { volume }) => left - volume, total);
    return { concentrations, portions, diluent: rest > ROUNDING * total ? tidied(rest) : 0, total };
  }
  throw new InputError(
    "smallest",
    say`{smallest} is ${show(bench.smallest)}, and ${showPoint(point)} cannot be made without a smaller volume.`,
    say`Raise {volume}, or use a stronger {stock}.`,
  );
}

/** The share of the solution that each stock would make up, undiluted. */
function sharesOfStocks(point: Point, stocks: readonly number[]): number[] {
  const shares = coordinatesOf(point).map((concentration, k) => {
    const [shown, stock] = [concentration, stocks[k]].map(show);
    if (concentration < 0)
      throw new InputError(
        "design",
        say`{design} holds ${shown}, which is no concentration.`,
        "Give concentrations, not their logarithms.",
      );
    const share = concentration / stocks[k];
    if (share > 1 + ROUNDING)
      throw new InputError(
        "stock",
        say`{stock} is ${stock}, but {design} asks for ${shown}.`,
        "Use a stronger stock, or give both in the same unit.",
      );
    if (concentration > 0 && share < 1 / MOST_DILUTION)
      throw new InputError(
        "stock",
        say`{stock} is ${stock}, far too strong to dilute to ${shown}.`,
        "Give both in the same unit.",
      );
    return share;
  });
  const filled = shares.reduce((sum, share) => sum + share, 0);
  if (filled <= 1 + ROUNDING) return shares;
  throw new InputError(
    "stock",
    say`{stock} is too weak for ${showPoint(point)}: the stocks together would be ${show(filled)} times the volume.`,
    "Use stronger stocks.",
  );
}

/** Undefined if so much cannot be made without a volume below the smallest. */
function portionsOf(shares: readonly number[], total: number, smallest: number): Portion[] | undefined {
  const least = smallest * (1 - ROUNDING);
  const isTooSmall = (volume: number): boolean => volume > 0 && volume < least;
  const neat = shares.map((share) => share * total);
  const small = neat.filter(isTooSmall).length;
  const left = neat.reduce((rest, volume) => (isTooSmall(volume) ? rest : rest - volume), total);
  if (small === 0 && left > ROUNDING * total && left < least) return undefined;
  // Those that need an intermediate stock share what is left, once the diluent has its least.
  const room = (left - least) / small;
  const portions = neat.map((volume) => {
    const dilution = isTooSmall(volume) ? dilutionBetween(least / volume, room / volume) : 1;
    return dilution && { dilution, volume: tidied(volume * dilution) };
  });
  return portions.every((portion) => typeof portion === "object") ? portions : undefined;
}

/** A power of ten if one serves, so that solutions share their stocks, or else two or five times one. */
function dilutionBetween(lowest: number, highest: number): number | undefined {
  const power = Number(`1e${Math.ceil(Math.log10(lowest))}`);
  return [power, power / 2, power / 5].find((dilution) => dilution >= lowest && dilution <= highest);
}
