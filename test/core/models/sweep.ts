// Random data for the catalogue's growth, assay and two-setting models, in units from 1e-9 to 1e9. A fit with no
// start must be as good as the one that starts from the true parameters.
import { NoAnswerError } from "../../../src/core/errors";
import { findModel } from "../../../src/core/models";
import { seededRandom } from "../../../src/core/plan/random";
import { IQFIT } from "../../../src/functions";
import { normal } from "../fit/noise";

type Truth = (
  x: number,
  z: number,
  y: number,
  r: (low: number, high: number) => number,
  sign: number,
) => number[];

/** Parameters for a curve that bends near x (and z, in a second setting) and has a height near y. */
export const TRUTHS: Record<string, Truth> = {
  MITSCHERLICH: (x, _, y, r) => [y, r(0.3, 2) / x, x * r(0.02, 1.5)],
  LINEARPLATEAU: (x, _, y, r, sign) => [y * r(1, 3), (sign * y) / x, x],
  QUADRATICPLATEAU: (x, _, y, r, sign) => [y * r(1, 3), (sign * y) / x, x * r(1, 2)],
  GOMPERTZ: (x, _, y, r, sign) => [y, (sign * r(1, 5)) / x, x],
  GROWTH: (x, _, y, r, sign) => [y, (sign * r(1, 6)) / x, x],
  BIEXP: (x, _, y, r) => [y, r(2, 6) / x, y * r(0.2, 2), r(0.05, 0.4) / x],
  "5PL": (x, _, y, r, sign) => [y * r(0.01, 0.5), y, x, sign * r(1, 4), r(0.3, 3)],
  LOGIT: (x, _, __, r, sign) => ((b) => [-b * x, b])((sign * r(1, 6)) / x),
  PROBIT: (x, _, __, r, sign) => ((b) => [-b * x, b])((sign * r(0.5, 3)) / x),
  COMPETITIVE: (x, z, y) => [y, x, z],
  UNCOMPETITIVE: (x, z, y) => [y, x, z],
  NONCOMPETITIVE: (x, z, y) => [y, x, z],
  MIXED: (x, z, y, r) => [y, x, z, z * r(0.2, 10)],
  SEQUENTIAL: (x, z, y, r) => [y, x, z, x * r(0.1, 5)],
  PINGPONG: (x, z, y) => [y, x, z],
  NELDER: (x, z, y, r) => [x * z, z, x, 1, 0.1 / x, 0.1 / z].map((size) => (size * r(0.2, 2)) / y),
  SURFACE: (x, z, y, r, sign) =>
    [1, x, z, -x * x, -z * z, sign * x * z].map((size) => (y * r(0.1, 2)) / size),
  "4PL; Bottom=0; Top=1": (x, _, __, r, sign) => [x, sign * r(0.5, 5)],
  "HALDANE; Vmax=1": (x, _, __, r) => ((g) => [x / g, x * g])(r(0.3, 10)),
  "IQ1; θ1=0": (x, _, y) => [x / y, 1 / x / y],
  "NELDER; b21=0; b12=0": (x, z, y, r) => [x * z, z, x, 1].map((size) => (size * r(0.2, 2)) / y),
  "v(S,I) = V*S/(K*(1+I/J)+S*(1+I/L))": (x, z, y, r) => [y, x, z, z * r(0.2, 10)],
  "y(t) = IF(t<lag, 0, A*(1-EXP(-k*(t-lag))))": (x, _, y, r) => [x * r(0.3, 0.8), y, r(0.5, 2) / x],
};

function randomCase(name: string, seed: number) {
  const random = seededRandom(seed);
  const r = (low: number, high: number) => low * (high / low) ** random();
  const pick = <T>(list: T[]) => list[Math.floor(random() * list.length)];
  const [x, z, y] = [r(1e-9, 1e9), r(1e-9, 1e9), r(1e-9, 1e9)];
  const model = findModel(name);
  const theta = TRUTHS[name](x, z, y, r, pick([1, -1]));
  function levels(middle: number, count: number) {
    const [low, high, even] = [middle / r(4, 30), middle * r(2.5, 8), random() < 0.5];
    const steps = Array.from({ length: count }, (_, i) => i / (count - 1));
    return [
      ...pick([[], [0]]),
      ...steps.map((t) => (even ? low + (high - low) * t : low * (high / low) ** t)),
    ];
  }
  const seconds = levels(z, pick([4, 5, 6]));
  const points =
    model.settings.length > 1
      ? levels(x, pick([4, 5, 7])).flatMap((first) => seconds.map((second) => [first, second]))
      : levels(x, theta.length + pick([5, 8, 20])).map((u) => [u]);
  const means = (values: number[]) => {
    const curve = model.curve(values);
    return points.map((u) => curve.mean(u.length > 1 ? u : u[0]));
  };
  const sigma = pick([0, 0.001, 0.01, 0.05]) * Math.max(...means(theta).map(Math.abs));
  return { theta, points, means, responses: means(theta).map((mean) => mean + sigma * normal(random)) };
}

/** "fitted", or "no minimum" where the true parameters lead to no fit either. "worse" and "missed" are faults. */
export function judge(name: string, seed: number): string {
  const { theta, points, means, responses } = randomCase(name, seed);
  function misfit(start?: number[]) {
    try {
      const [fitted] = IQFIT(
        points,
        responses.map((y) => [y]),
        name,
        null,
        false,
        start,
      ) as number[][];
      const squares = means(fitted).reduce((total, mean, i) => total + (mean - responses[i]) ** 2, 0);
      return squares / responses.reduce((total, y) => total + y * y, 0);
    } catch (error) {
      if (error instanceof NoAnswerError) return undefined;
      throw error;
    }
  }
  const [own, guided] = [misfit(), misfit(theta)];
  if (own === undefined) return guided === undefined ? "no minimum" : "missed";
  return own <= (guided ?? Infinity) * (1 + 1e-6) + 1e-20 ? "fitted" : "worse";
}

function main(count: number, first: number, names: string[]): void {
  for (const name of names.length > 0 ? names : Object.keys(TRUTHS)) {
    const tally: Record<string, number[]> = {};
    const before = process.cpuUsage().user;
    for (let seed = first; seed < first + count; seed++) (tally[judge(name, seed)] ??= []).push(seed);
    const parts = Object.entries(tally).map(([outcome, seeds]) =>
      outcome === "fitted"
        ? `fitted ${seeds.length}`
        : `${outcome} ${seeds.length} (seeds ${seeds.slice(0, 5)})`,
    );
    const each = (process.cpuUsage().user - before) / 1000 / count;
    console.log(`${name}: ${parts.sort().join(", ")}; ${each.toFixed(0)} ms a case`);
  }
}

if (process.argv[1]?.endsWith("sweep.ts")) {
  const [count = 100, first = 0, ...names] = process.argv.slice(2);
  main(Number(count), Number(first), names);
}
