// Random data sets for every model, on which the fit is held against a descent from the true parameters.
import { descendFrom } from "../../../src/core/fit/descend";
import { groupBySetting } from "../../../src/core/fit/groups";
import { leastSquares, weightedSurface } from "../../../src/core/fit/minimum";
import { reweighted, settled } from "../../../src/core/fit/reweight";
import { quasiDeviance } from "../../../src/core/fit/deviance";
import { isSound } from "../../../src/core/fit/soundness";
import { findModel } from "../../../src/core/models";
import { powerNoise } from "../../../src/core/noise";
import { seededRandom } from "../../../src/core/plan/random";
import { normal } from "./noise";

/** Parameters for a curve that bends near u = x and has a height near y. `r` draws on a log scale. */
export const TRUTHS = {
  IQ1: (x, y, r) => [x / y, (r(0.05, 30) - 2) / y, 1 / x / y],
  IQ2: (x, y, r) => ((g) => [y, x / g, 1 / x / g])(r(0.1, 20)),
  HALDANE: (x, y, r) => ((g) => [y, x / g, x * g])(r(0.1, 20)),
  IL: (x, y) => [x / y, 1 / y],
  MM: (x, y) => [y, x],
  IP3: (x, y, r) => [x / y, (r(0.5, 5) - 1) / y, r(0.1, 2) / x / y, r(0.05, 1) / x / x / y],
  HAINES: (x, y, r) => [x * r(0.02, 0.5), x / y, (r(0.2, 10) - 2) / y, 1 / x / y],
  EMAX: (x, y, r) => [y * r(0.1, 10), y * r(0.1, 10), x],
  HILL: (x, y, r, sign) => [y, x, sign() * r(0.5, 6)],
  "4PL": (x, y, r, sign) => [y * r(0.01, 0.7), y, x, sign() * r(0.5, 6)],
  LOGISTIC: (x, y, r, sign) => [y * r(0.01, 0.7), y, x, sign() * x * r(0.1, 1)],
  DECAY: (x, y, r, sign) => [y, (sign() * r(0.05, 0.5)) / x],
  ONECOMP: (x, y, r) => [y, r(0.1, 0.5) / x, r(1, 10) / x],
  WOOD: (x, y, r) => ((b) => [y / x ** b, b, b / x])(r(0.1, 3)),
  POLY4: (x, y, r) => [0, 1, 2, 3, 4].map((k) => (y * r(0.1, 10)) / x ** k),
  "a*x/(b+x+x^2/c)": (x, y, r) => ((g) => [y, x / g, x * g])(r(0.3, 10)),
  "x/(a+b*x+c*x^2)": (x, y, r) => [x / y, (r(0.1, 20) - 2) / y, 1 / x / y],
  "a*x^h/(k^h+x^h)": (x, y, r) => [y, r(0.5, 4), x],
  "a*exp(-b*x)+c*exp(-d*x)": (x, y, r) => [y, r(1, 5) / x, y * r(0.2, 2), r(0.05, 0.3) / x],
  "a+b*exp(-((x-m)/s)^2)": (x, y, r) => [y * r(0.05, 1), y, x, x * r(0.3, 1)],
  "a*exp(-b*exp(-c*x))": (x, y, r) => [y, r(1, 6), r(0.5, 2) / x],
  "a*(1-exp(-(x/b)^c))": (x, y, r) => [y, x, r(0.6, 3)],
};

export function randomCase(name, seed, variance) {
  const random = seededRandom(seed);
  const r = (low, high) => low * (high / low) ** random();
  const pick = (list) => list[Math.floor(random() * list.length)];
  const [x, y] = [r(1e-12, 1e12), r(1e-12, 1e12)];
  const model = findModel(name);
  const theta = TRUTHS[name](x, y, r, () => pick([1, -1]));
  const curve = model.curve(theta);
  const [low, high] = [x / r(2, 50), x * r(2, 20)];
  const count = theta.length + pick([1, 2, 4, 8, 20]);
  const spread = pick([
    (i) => low * (high / low) ** (i / (count - 1)),
    (i) => low + ((high - low) * i) / (count - 1),
    () => r(low, high),
  ]);
  const points = Array.from({ length: count }, (_, i) => spread(i));
  if (random() < 0.25) points.push(0);
  const repeats = pick([1, 2, 3]);
  const settings = points.flatMap((u) => new Array(repeats).fill(u));
  const means = settings.map((u) => curve.mean(u));
  const [top, noise] = [Math.max(...means), pick([0, 0.001, 0.02, 0.05, 0.15])];
  const drawn = means.map((mean) => mean + noise * top * (mean / top) ** (variance / 2) * normal(random));
  // Noise that follows the response belongs to responses that cannot be negative.
  const responses = variance === 0 ? drawn : drawn.map(Math.abs);
  return { family: { model, size: theta.length }, theta, settings, responses, noise };
}

/**
 * "fitted": as good as the fit from the truth, or better. "no minimum": refused, and either the truth leads to
 * no sound minimum or some degenerate curve fits better than that. Anything else is a fault.
 */
export function judge({ family, theta, ...data }, variance = 0) {
  const groups = groupBySetting(data);
  if (variance === 0) {
    const weights = groups.counts.map(() => 1);
    const surface = weightedSurface(family, groups, weights);
    const rival = descendFrom(surface, surface.search.fromTheta(theta));
    const { point, sound } = leastSquares(family, groups, weights);
    const margin = 1e-7 * rival.misfit + 1e-22;
    if (sound) return point.misfit <= rival.misfit + margin || !isSound(surface, rival) ? "fitted" : "worse";
    return !isSound(surface, rival) || point.misfit < rival.misfit - margin ? "no minimum" : "missed";
  }
  const levels = groups.settings.map(
    (u) => family.model.curve(theta).mean(u) || groups.responses.at(-1) || 1,
  );
  const surface = weightedSurface(
    family,
    groups,
    levels.map((level) => Math.abs(level) ** -variance),
  );
  const noise = powerNoise(variance);
  const rival = settled(
    family,
    groups,
    noise,
    surface.at(surface.search.fromTheta(theta)),
    levels.map((level) => Math.abs(level)),
  );
  let own;
  try {
    own = reweighted(family, groups, noise);
  } catch (error) {
    if (error.name !== "NoAnswerError") throw error;
  }
  if (!rival?.sound) return own?.sound ? "fitted" : "no minimum";
  if (!own) return "missed";
  const deviance = quasiDeviance(groups, noise);
  const excess = (deviance(own) - deviance(rival)) / rival.surface.unit;
  if (own.sound) return excess <= 1e-11 ? "fitted" : "worse";
  return excess < -1e-11 ? "no minimum" : "missed";
}
