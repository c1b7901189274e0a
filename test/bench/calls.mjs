// The calls that the benchmark times. Each makes new parameters every time, so that no cache can help.

let draws = 0;
/** From 0 to 1, and never the same twice: multiples of the golden ratio. */
export const next = () => (++draws * 0.6180339887498949) % 1;
export const near = (value) => value * (0.98 + 0.04 * next());

export const deer = () => [0.0002865, 0.0002117, 0.0000301].map(near);
const STUDY = [[1, 2, 3, 4, 5, 6, 10, 14]];
const FORMULA = "x/(a+b*x+c*x^2)";
export const spread = (count) => Array.from({ length: count }, (_, i) => [1 + (13 * i) / (count - 1)]);

function box() {
  const theta = deer();
  return [0.5, 1.5].map((share) => [theta.map((value) => share * value)]);
}

/** Five-point Gauss–Legendre nodes on [0, 1], with their weights. */
const GAUSS = [
  [0.046910077, 0.118463443],
  [0.230765345, 0.239314335],
  [0.5, 0.284444444],
  [0.769234655, 0.239314335],
  [0.953089923, 0.118463443],
];

function uniformPrior() {
  const [a, b, c] = deer();
  return GAUSS.flatMap(([x, u]) =>
    GAUSS.flatMap(([y, v]) =>
      GAUSS.map(([z, w]) => [a * (0.5 + x), b * (0.5 + y), c * (0.5 + z), u * v * w]),
    ),
  );
}

function scatteredPrior(count) {
  const theta = deer();
  const steps = [Math.SQRT2, Math.sqrt(3), Math.sqrt(5)];
  return Array.from({ length: count }, (_, i) =>
    theta.map((value, j) => value * (0.5 + ((i * steps[j]) % 1))),
  );
}

function pilotData(rows) {
  const [a, b, c] = deer();
  const settings = spread(rows);
  return [settings, settings.map(([u]) => [u / (a + b * u + c * u * u) + 400 * (next() - 0.5)])];
}

const design = (criterion, target) => ({
  name: `IQDESIGN ${criterion}`,
  target,
  args: () => ["IQDESIGN", [deer()], 1, 14, criterion, criterion === "CE" ? 21 : null],
});

const exact = (runs, allowed) => ["IQEXACT", runs, [deer()], 1, 14, "D", null, null, null, allowed];

export const efficiencyCall = () => ["IQEFFICIENCY", STUDY, [deer()], 1, 14, "D"];

/** `target` is in ml-matrix inverses. */
export const CALLS = [
  ...["D", "E", "D1", "CE"].map((criterion) => design(criterion, 50)),
  ...["A", "I", "PEAK"].map((criterion) => design(criterion, 500)),
  {
    name: "IQDESIGN D, typed formula",
    target: 1000,
    args: () => ["IQDESIGN", [deer()], 1, 14, "D", null, FORMULA],
  },
  { name: "IQEXACT, 12 runs", target: 1000, args: () => exact(12, null) },
  { name: "IQEXACT, 12 runs, whole weeks", target: 1000, args: () => exact(12, spread(14)) },
  { name: "IQEXACT, 13 runs", target: 1000, args: () => exact(13, null) },
  { name: "IQEXACT, 12 runs, E", target: 1000, args: () => ["IQEXACT", 12, [deer()], 1, 14, "E"] },
  { name: "IQBAYES, 125 scenarios", target: 15_000, args: () => ["IQBAYES", uniformPrior(), 1, 14, "D"] },
  { name: "IQMAXIMIN, ±50%", target: 30_000, args: () => ["IQMAXIMIN", ...box(), 1, 14, "D"] },
  { name: "IQDESIGN D, Emax", args: () => ["IQDESIGN", [[0, 1, near(25)]], 0, 150, "D", null, "EMAX"] },
];

/** Jobs of a size that can grow from the `usual`. */
export const GROWTH = [
  { name: "IQFIT, data rows", usual: 100, args: (rows) => ["IQFIT", ...pilotData(rows)] },
  {
    name: "IQEFFICIENCY, points",
    usual: 900,
    args: (count) => ["IQEFFICIENCY", spread(count), [deer()], 1, 14],
  },
  { name: "IQEXACT, runs", usual: 13, args: (runs) => exact(runs, null) },
  { name: "IQEXACT, allowed settings", usual: 14, args: (count) => exact(13, spread(count)) },
  { name: "IQBAYES, scenarios", usual: 100, args: (count) => ["IQBAYES", scatteredPrior(count), 1, 14] },
];
