import { CRITERIA } from "../../src/core/criteria";
import { multiply } from "../../src/core/numeric/polynomial";

/** The arguments of IQDESIGN. */
export type Problem = [
  theta: number[],
  lower: number,
  upper: number | null,
  criterion: string,
  target: any,
  model: string,
  variance: number,
];

export function draws(random: () => number) {
  const between = (low: number, high: number) => low + (high - low) * random();
  return {
    between,
    decades: (low: number, high: number) => 10 ** between(low, high),
    chance: (probability: number) => random() < probability,
    pick: <T>(choices: readonly T[]) => choices[Math.floor(random() * choices.length)],
  };
}

type Draw = ReturnType<typeof draws>;

interface Family {
  /** Parameters of a curve of height about `h` whose features lie near the setting `m`. */
  theta(m: number, h: number, draw: Draw): number[];
  /** Whether it has a peak, and whether its gradient fades so that no upper limit is needed. */
  peaks?: boolean;
  fades?: boolean;
  /** Whether the mean and its gradient are 0 at 0. */
  throughZero?: boolean;
  /** How many decades from `m` an interval may lie. Exponentials vanish from the computer within two. */
  reach: number;
}

const positiveGamma = ({ decades }: Draw) => decades(-2, 4);
const gamma = (draw: Draw) => (draw.chance(0.4) ? draw.decades(-3, 0.3) - 2 : positiveGamma(draw));
const quadratic = (m: number, h: number, shape: number) => [m / h, shape / h, 1 / (m * h)];
const PEAKED = { peaks: true, fades: true, throughZero: true, reach: 3 };

function inversePolynomial(m: number, h: number, draw: Draw) {
  let theta = quadratic(m, h, gamma(draw));
  for (let more = draw.pick([1, 1, 2, 3, 5, 9]); more > 0; more--)
    theta = multiply(theta, [1, draw.decades(-2, 1) / m]);
  return theta;
}

export const FAMILIES: Record<string, Family> = {
  IQ1: { ...PEAKED, theta: (m, h, draw) => quadratic(m, h, gamma(draw)) },
  IQ2: { ...PEAKED, theta: (m, h, draw) => ((g) => [h, m / g, 1 / (g * m)])(positiveGamma(draw)) },
  HALDANE: { ...PEAKED, theta: (m, h, draw) => ((g) => [h, m / g, g * m])(positiveGamma(draw)) },
  IL: { throughZero: true, reach: 3, theta: (m, h) => [m / h, 1 / h] },
  MM: { throughZero: true, reach: 3, theta: (m, h) => [h, m] },
  IP: { ...PEAKED, theta: inversePolynomial },
  HAINES: {
    ...PEAKED,
    throughZero: false,
    theta: (m, h, draw) => [m * draw.decades(-3, -0.1), ...quadratic(m, h, gamma(draw))],
  },
  EMAX: { reach: 3, theta: (m, h, { decades }) => [h * decades(-2, 1), h, m] },
  HILL: { throughZero: true, reach: 1, theta: (m, h, { decades }) => [h, m, decades(-0.5, 0.7)] },
  "4PL": { reach: 1, theta: (m, h, { decades }) => [h * decades(-2, -0.2), h, m, decades(-0.5, 0.6)] },
  LOGISTIC: {
    reach: 0.3,
    theta: (m, h, { decades }) => [h * decades(-2, -0.2), h, m, m * decades(-0.8, 0.3)],
  },
  DECAY: { fades: true, reach: 1.3, theta: (m, h) => [h, 1 / m] },
  ONECOMP: { ...PEAKED, reach: 0.5, theta: (m, h, { decades }) => [h, decades(-2, -0.1) / m, 1 / m] },
  WOOD: {
    ...PEAKED,
    reach: 1,
    theta: (m, h, { decades }) => ((b) => [h / m ** b, b, b / m])(decades(-1, 0.5)),
  },
  POLY: {
    reach: 3,
    theta: (m, h, { pick, decades }) =>
      Array.from({ length: pick([2, 3, 3, 4, 5, 7, 12]) }, (_, k) => (h * decades(-1, 1)) / m ** k),
  },
  "x/(a+b*x+c*x^2)": { ...PEAKED, theta: (m, h, draw) => quadratic(m, h, gamma(draw)) },
};

/** A valid problem: scales over 24 decades, γ from −1.999 to 10⁴, and intervals from 1% wide to unbounded. */
export function randomProblem(random: () => number, models = Object.keys(FAMILIES)): Problem {
  const draw = draws(random);
  const { decades, chance, pick, between } = draw;
  const model = pick(models);
  const family = FAMILIES[model];
  const m = decades(-12, 12);
  const theta = family.theta(m, decades(-12, 12), draw);
  const criterion = pick(CRITERIA.filter(({ name }) => name !== "PEAK" || family.peaks)).name;
  const variance = chance(0.6) ? 0 : pick([0.5, 1, 1.5, 2]);

  const centre = m * decades(-family.reach, family.reach);
  const isExponential = family.reach < 3;
  // With a constant CV an exponential's far tail is as telling as its start, and cannot be computed.
  const ratio = 1 + decades(-2, isExponential && variance > 1 ? 0.7 : 4);
  const fromZero = chance(0.3) && !(family.throughZero && variance === 2);
  const lower = fromZero ? 0 : centre / Math.sqrt(ratio);
  const unbounded = family.fades && variance < 2 && criterion !== "I" && chance(0.25);
  const top = centre * Math.sqrt(ratio);
  const upper = unbounded ? null : top;

  const coefficients = () => theta.map((value) => (chance(0.2) ? 0 : between(-1, 1) / Math.abs(value)));
  const nonZero = (row: number[]) => (row.some(Boolean) ? row : theta.map((_, j) => Number(j === 0)));
  const targets = {
    CE: () =>
      Math.min(
        chance(0.5)
          ? between(lower, top)
          : chance(0.7)
            ? top * (1 + decades(-3, 0.5))
            : between(0.01, 1) * (lower || top),
        isExponential ? 50 * m : Infinity,
      ),
    C: () => Array.from({ length: pick([1, 1, 2]) }, () => nonZero(coefficients())),
    DS: () => [pick(theta.map((_, j) => j + 1)), ...theta.flatMap((_, j) => (chance(0.3) ? [j + 1] : []))],
  };
  return [theta, lower, upper, criterion, targets[criterion]?.() ?? null, model, variance];
}
