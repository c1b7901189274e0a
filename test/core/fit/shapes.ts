// Random data sets of the kinds whose sum of squares has many minima, creases or long flat valleys.
import { findModel } from "../../../src/core/models";
import { seededRandom } from "../../../src/core/plan/random";
import { normal } from "./noise";

const TURN = 2 * Math.PI;

/**
 * Parameters for settings from 0 to x, n of them, and heights near y. `r` draws on a log scale and `f` evenly.
 * A wave has at least three settings a cycle, and a peak at least two within its width.
 */
const SHAPES = {
  waves: {
    "m+a*COS(2*PI()*(x-p)/T)": ({ x, y, n, r, f }) =>
      ((T) => [y * r(1, 30), y, T * f(-0.5, 0.5), T])(x / r(0.7, n / 3)),
    "a*SIN(w*x+p)": ({ x, y, n, r, f }) => [y, (TURN * r(0.7, n / 3)) / x, f(-3, 3)],
    "c+a*EXP(-k*x)*COS(w*x+p)": ({ x, y, n, r, f }) => [
      y * f(-1, 1),
      y,
      r(0.3, 4) / x,
      (TURN * r(1.5, n / 3)) / x,
      f(-3, 3),
    ],
    "a+b*x+c*SIN(w*x)+d*COS(w*x)": ({ x, y, n, r, f }) => [
      y,
      (y * f(-5, 5)) / x,
      y,
      (TURN * r(1.5, n / 3)) / x,
      y * f(-1, 1),
    ],
    "a*SIN(2*PI()*x/T+p)+b*SIN(2*PI()*x/U1+q)": ({ x, y, n, r, f }) => [
      y,
      x / r(1, n / 8),
      f(-3, 3),
      y * r(0.4, 2),
      x / f(n / 5, n / 3),
      f(-3, 3),
    ],
  },
  peaks: {
    "c+a*EXP(-((x-m)/s)^2)": ({ x, y, n, r, f }) => [y * f(-1, 1), y, x * f(0.1, 0.9), x * r(2 / n, 0.2)],
    "a/(1+((x-m)/w)^2)+b+c*x": ({ x, y, n, r, f }) => [
      y,
      x * f(0.1, 0.9),
      x * r(1.5 / n, 0.15),
      y,
      (y * f(-1, 1)) / x,
    ],
    "a*EXP(-((x-m)/s)^2)+b*EXP(-((x-n)/t)^2)": ({ x, y, n, r, f }) => [
      y,
      x * f(0.1, 0.4),
      x * r(2 / n, 0.12),
      y * r(0.3, 3),
      x * f(0.6, 0.9),
      x * r(2 / n, 0.12),
    ],
    "a*EXP(-k*x)+b*EXP(-((x-m)/s)^2)": ({ x, y, n, r, f }) => [
      y,
      r(1, 5) / x,
      y * r(0.3, 1),
      x * f(0.2, 0.9),
      x * r(2 / n, 0.12),
    ],
  },
  joins: {
    LINEARPLATEAU: ({ x, y, f }) => [y * f(0, 1), (2 * y) / x, x * f(0.3, 0.8)],
    QUADRATICPLATEAU: ({ x, y, f }) => [y * f(0, 1), (4 * y) / x, x * f(0.3, 0.8)],
    "MIN(a,b*x+c)": ({ x, y, f }) => [y * f(1, 1.6), (2 * y) / x, y * f(0, 0.4)],
    "a+b*x+c*MAX(x-d,0)": ({ x, y, f }) => [y, y / x, (y * f(-6, -2)) / x, x * f(0.3, 0.7)],
    "a+b*(MIN(x,c)-MIN(x,d))": ({ x, y, f }) => [y, (3 * y) / x, x * f(0.6, 0.8), x * f(0.2, 0.4)],
    "IF(x<t,p,q+(p-q)*EXP(-k*(x-t)))": ({ x, y, r, f }) => [x * f(0.2, 0.5), y, y * f(0, 0.3), r(3, 8) / x],
  },
  shallow: {
    "4PL": ({ x, y, r, f }) => [y * f(0, 0.3), y, x * r(0.02, 1), Math.sign(f(-1, 1)) * r(0.2, 0.7)],
    HILL: ({ x, y, r }) => [y, x * r(0.02, 1), r(0.2, 0.7)],
    LOGISTIC: ({ x, y, r, f }) => [0, 2 * y, x * f(0.2, 0.8), x * r(0.2, 0.6)],
    "a+b*(1-EXP(-k*x))": ({ x, y, r }) => [y, 3 * y, r(0.1, 1) / x],
  },
  /** The second setting runs from 0 to 1,000·x. */
  surfaces: {
    COMPETITIVE: ({ x, y, r }) => [2 * y, x * r(0.05, 0.5), 1e3 * x * r(0.05, 0.5)],
    MIXED: ({ x, y, r }) => [2 * y, x * r(0.05, 0.5), 1e3 * x * r(0.05, 0.5), 1e3 * x * r(0.2, 1)],
    "v(S,J) = V*S/((K+S)*(1+(J/C)^h))": ({ x, y, r }) => [
      2 * y,
      x * r(0.05, 0.5),
      1e3 * x * r(0.2, 0.6),
      r(0.7, 3),
    ],
    "v(s,t) = a*EXP(-((s-m)/p)^2-((t-n)/q)^2)": ({ x, y, f }) => [
      y,
      x * f(0.3, 0.7),
      x * f(0.2, 0.5),
      1e3 * x * f(0.3, 0.7),
      1e3 * x * f(0.2, 0.5),
    ],
  },
};

export const KINDS = Object.entries(SHAPES).flatMap(([kind, shapes]) =>
  Object.keys(shapes).map((name) => ({ kind, name })),
);

export function shapedCase(kind, name, seed) {
  const random = seededRandom(seed);
  const f = (low, high) => low + (high - low) * random();
  const r = (low, high) => low * (high / low) ** random();
  const pick = (list) => list[Math.floor(random() * list.length)];
  const [x, y] = [r(1e-6, 1e6), r(1e-6, 1e6)];
  const model = findModel(name);
  const n = pick(kind === "waves" || kind === "peaks" ? [24, 40, 100, 400] : [7, 10, 16, 40, 100, 300]);
  const theta = SHAPES[kind][name]({ x, y, n, r, f });
  const jitter = pick([0, 0, 0.3, 1]);
  const levels = Array.from({ length: n }, (_, i) => (x * (i + jitter * random())) / (n - 1));
  const settings =
    kind === "surfaces" ? levels.flatMap((u) => [0, 250, 500, 750, 1000].map((v) => [u, v * x])) : levels;
  const curve = model.curve(theta);
  const noise = y * pick([0.001, 0.02, 0.05, 0.15]);
  const responses = settings.map((u) => curve.mean(u) + noise * normal(random));
  return { family: { model, size: theta.length }, theta, settings, responses };
}
