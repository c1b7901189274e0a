import { groupBySetting } from "../../../src/core/fit/groups";
import { closestSquares, smallerFamily } from "../../../src/core/fit/lastTerm";
import { dot, sum } from "../../../src/core/numeric/linear";
import { seeds } from "../../support/near";
import { randomCase } from "./sweep";

/** The least sum of squares of b·u/(u − pole), with or without a constant, over a dense scan of the pole. */
function scanned({ settings, responses, weights, range: { lower, upper } }, withConstant: boolean) {
  const weighted = (values: number[]) => {
    const centre = withConstant ? dot(values, weights) / sum(weights) : 0;
    return values.map((value, i) => (value - centre) * Math.sqrt(weights[i]));
  };
  const y = weighted(responses);
  const squaresAt = (side: number, decades: number) => {
    const pole = (side < 0 ? lower : upper) + side * (upper - lower) * 10 ** decades;
    const x = weighted(settings.map((u) => u / (u - pole)));
    const slope = dot(x, y) / dot(x, x);
    return sum(y.map((value, i) => (value - slope * x[i]) ** 2));
  };
  const lowest = [-1, 1].map((side) => {
    let best = -2;
    for (const step of [0.1, 1e-3, 1e-5]) {
      const places = seeds(201).map((i) => best + (i - 100) * step);
      const squares = places.map((place) => squaresAt(side, Math.max(place, -12)));
      best = Math.max(places[squares.indexOf(Math.min(...squares))], -12);
    }
    return squaresAt(side, best);
  });
  return Math.min(...lowest);
}

test.each(["IQ1", "HALDANE", "HAINES", "a*x/(b+x+x^2/c)"])(
  "the closest curve without the last term of %s is the one that a scan finds",
  (name) => {
    const ratios = seeds(20).map((seed) => {
      const { family, ...data } = randomCase(name, seed, 0);
      const { settings, responses: means, counts, range } = groupBySetting(data);
      const weights = counts.map((count, i) =>
        seed % 2 && settings[i] ? count / Math.abs(means[i]) : count,
      );
      const sample = { settings, responses: means, weights, range };
      return {
        seed,
        ratio: closestSquares(smallerFamily(family), sample) / scanned(sample, name === "HAINES"),
      };
    });
    expect(ratios.filter(({ ratio }) => !(Math.abs(ratio - 1) < 1e-5))).toEqual([]);
  },
);
