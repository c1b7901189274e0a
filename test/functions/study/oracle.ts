// Small studies judged from the definitions, with numerical derivatives and plain inverses.
import { determinant, inverse, Matrix } from "ml-matrix";
import { IQEFFICIENCY } from "../../../src/functions";

type Formula = (theta: number[]) => number;

export interface Kind {
  model: string;
  guess: Record<string, number>;
  mean(theta: number[], u: number): number;
  upper: number;
  stocks: number[];
  quantities: Record<string, Formula>;
  /** The parameters that may be in doubt. */
  doubtful: string[];
  noises: string[];
  rival?: string;
}

export const KINDS: Kind[] = [
  {
    model: "MM",
    guess: { Vmax: 60, Km: 3 },
    mean: ([v, k], u) => (v * u) / (k + u),
    upper: 20,
    stocks: [0.5, 1, 2, 5, 10, 20],
    quantities: { Km: (t) => t[1], "Vmax/Km": ([v, k]) => v / k },
    doubtful: ["Km", "Vmax"],
    noises: ["constant", "poisson"],
    rival: "a*(1-EXP(-b*x))",
  },
  {
    model: "HALDANE",
    guess: { Vmax: 100, Km: 0.8, Ki: 12 },
    mean: ([v, k, i], u) => (v * u) / (k + u + (u * u) / i),
    upper: 50,
    stocks: [0.2, 0.5, 2, 5, 20, 50],
    quantities: { Km: (t) => t[1], Ki: (t) => t[2], "Vmax/Km": ([v, k]) => v / k },
    doubtful: ["Ki", "Km", "Vmax"],
    noises: ["constant", "constant", "poisson"],
    rival: "MM",
  },
  {
    model: "EMAX",
    guess: { E0: 1, Emax: 6, ED50: 25 },
    mean: ([base, top, half], u) => base + (top * u) / (half + u),
    upper: 150,
    stocks: [0, 5, 10, 25, 50, 150],
    quantities: { ED50: (t) => t[2], "WHERE(AT(0)+1)": ([, top, half]) => half / (top - 1) },
    doubtful: ["ED50", "Emax"],
    noises: ["constant", "cv"],
    rival: "a+b*x",
  },
  {
    model: "1/(1+EXP(-b*(x-m)))",
    guess: { b: 1.5, m: 4 },
    mean: ([b, m], u) => 1 / (1 + Math.exp(-b * (u - m))),
    upper: 10,
    stocks: [1, 2, 3, 5, 7, 9],
    quantities: { "WHERE(0.95)": ([b, m]) => m + Math.log(19) / b, b: (t) => t[0] },
    doubtful: ["m", "b"],
    noises: ["binomial"],
  },
  {
    model: "s*(EXP(-k*x)-EXP(-r*x))",
    guess: { s: 20, k: 0.1, r: 3 },
    mean: ([s, k, r], u) => s * (Math.exp(-k * u) - Math.exp(-r * u)),
    upper: 24,
    stocks: [0.25, 1, 2, 6, 12, 24],
    quantities: { "s/k-s/r": ([s, k, r]) => s / k - s / r, k: (t) => t[1] },
    doubtful: ["r", "k", "s"],
    noises: ["constant"],
  },
];

const VARIANCES = { constant: () => 1, poisson: (m) => m, cv: (m) => m * m, binomial: (m) => m * (1 - m) };

function gradientOf(f: Formula, theta: number[]) {
  const at = (j: number, ratio: number) => f(theta.map((value, k) => (k === j ? value * ratio : value)));
  return theta.map((value, j) => (at(j, 1 + 1e-5) - at(j, 1 - 1e-5)) / (2e-5 * value));
}

/** The efficiency of any regular design for one aim at one theta. Only the yardstick comes from the product. */
export function efficiencyFor(kind: Kind, noise: string, aim: string, theta: number[]) {
  const c = aim === "D" ? undefined : gradientOf(kind.quantities[aim], theta);
  const rows = new Map<number, number[]>();
  function loss(design: number[][]) {
    const runs = design.reduce((sum, [, n]) => sum + n, 0);
    const information = Matrix.zeros(theta.length, theta.length);
    for (const [u, n] of design) {
      const deviation = Math.sqrt(VARIANCES[noise](kind.mean(theta, u)));
      if (!rows.has(u))
        rows.set(
          u,
          gradientOf((t) => kind.mean(t, u), theta).map((g) => g / deviation),
        );
      const f = rows.get(u)!;
      f.forEach((a, j) =>
        f.forEach((b, k) => information.set(j, k, information.get(j, k) + (n / runs) * a * b)),
      );
    }
    // Past this the numerical derivatives have no digits left.
    if (!(determinant(information) > 1e-12 * information.diag().reduce((a, b) => a * b))) return Infinity;
    if (!c) return determinant(information) ** (-1 / theta.length);
    return Matrix.rowVector(c).mmul(inverse(information)).mmul(Matrix.columnVector(c)).get(0, 0);
  }
  const even = kind.stocks.map((u) => [u, 1]);
  const own = IQEFFICIENCY(even, theta, 0, kind.upper, c ? "C" : "D", c ? [c] : null, kind.model, noise);
  const least = loss(even) * (own as number);
  return (design: number[][]) =>
    new Set(design.map(([u]) => u)).size < theta.length ? 0 : least / loss(design);
}

/** Every way to put so many runs in so many places. */
export function* allocations(runs: number, places: number): Generator<number[]> {
  if (places === 1) return yield [runs];
  for (let first = 0; first <= runs; first++) {
    for (const rest of allocations(runs - first, places - 1)) yield [first, ...rest];
  }
}
