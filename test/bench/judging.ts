// The figures in docs/performance.md: node scripts/run.js test/bench/judging.ts [COUNT] [FIRSTSEED] [coverage|alarms|power]
import { coverage, EXPERIMENTS, verdicts } from "../core/fit/simulation";

const [count = 200, first = 0] = process.argv.slice(2, 4).map(Number);
const wanted = (part) => (process.argv[4] ?? part).includes(part);
const percent = (share) => (100 * share).toFixed(1);
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const VERDICTS = ["shape", "scatter", "outlier", "parameters", "flagged", "refused"];

if (wanted("coverage")) {
  row("Experiment", "Profile", "± t SE", "Limit not found", "Refused");
  for (const [name, experiment] of Object.entries(EXPERIMENTS)) {
    const { shares, refused } = coverage(experiment, count, first);
    row(
      name,
      ...["profile", "wald", "unfound"].map((key) => shares.map((one) => percent(one[key])).join(", ")),
      percent(refused),
    );
  }
}

function report(name, experiment, spoil?) {
  const shares = verdicts(experiment, count, first, spoil);
  row(name, ...VERDICTS.map((key) => percent(shares[key])));
}

if (wanted("alarms")) {
  row("Clean experiment", ...VERDICTS);
  for (const [name, experiment] of Object.entries(EXPERIMENTS)) report(name, experiment);
}

if (wanted("power")) {
  row("Spoilt experiment", ...VERDICTS);
  for (const name of ["4PL, 8 runs", "HALDANE, 14 runs", "4PL, 24 runs"]) {
    const experiment = EXPERIMENTS[name];
    const stray = (places) => (y, _, spread, i) => (places.includes(i) ? y - 10 * spread : y);
    report(`${name}, one 10 SD out`, experiment, stray([5]));
    if (experiment.repeats)
      report(`${name}, two 10 SD out`, experiment, stray([5, 12 + (experiment.repeats % 2) * 2 - 1]));
    report(`${name}, CV 8%`, experiment, (y, mean, spread) => mean * (1 + (0.08 * (y - mean)) / spread));
  }
  report(
    "MM for a baseline of 4 SD, 21 runs",
    { ...EXPERIMENTS["MM, 5 runs"], settings: [0, 1, 2, 4, 8, 16, 32], repeats: 3 },
    (y) => y + 2,
  );
  report(
    "DECAY with a 3 SD bump, 100 runs",
    EXPERIMENTS["DECAY, 100 runs, Poisson"],
    (y, _, spread, i) => y + 3 * spread * Math.exp(-(((i - 50) / 8) ** 2)),
  );
}
