import { evaluate, recentre } from "../../numeric/polynomial";
import { intervalOf } from "../../points";
import type { Sample, Search } from "./search";

/** Fits a polynomial about the middle of the data, where its powers differ most from one another. */
export function polynomialSearch({ range }: Sample, size: number): Search {
  const { lower, upper } = intervalOf(range);
  const centre = (lower + upper) / 2;
  const linear = Array.from({ length: size }, (_, k) => k);
  function gradient(u: number, out: number[]): void {
    for (let k = 0, power = 1; k < size; k++, power *= u - centre) out[k] = power;
  }
  return {
    linear,
    reparameterised: true,
    starts: () => [linear],
    trial: (values) => ({
      mean: (u: number) => evaluate(values, u - centre),
      gradient,
      linearGradient: gradient,
      isDefined: () => true,
    }),
    toTheta: (values) => recentre(values, -centre, 1),
    fromTheta: (theta) => recentre(theta, centre, 1),
  };
}
