// The fit against one started at the true parameters: node scripts/run.js test/bench/fits.ts [COUNT] [FIRSTSEED] [KIND]
import { KINDS, shapedCase } from "../core/fit/shapes";
import { judge, randomCase, TRUTHS } from "../core/fit/sweep";

const [count = 20, first = 0] = process.argv.slice(2, 4).map(Number);
const only = process.argv[4];
const OUTCOMES = ["fitted", "no minimum", "missed", "worse"];

const trials = [
  ...[0, 1, 2].flatMap((variance) =>
    Object.keys(TRUTHS).map((name) => ({
      kind: `power${variance}`,
      name,
      run: (seed) => judge(randomCase(name, seed, variance), variance),
    })),
  ),
  ...KINDS.map(({ kind, name }) => ({ kind, name, run: (seed) => judge(shapedCase(kind, name, seed)) })),
];

console.log(`| Kind | ${OUTCOMES.join(" | ")} | Mean CPU ms |`);
for (const kind of new Set(trials.map((trial) => trial.kind))) {
  if (only && !kind.match(only)) continue;
  const start = process.cpuUsage();
  const found = trials
    .filter((trial) => trial.kind === kind)
    .flatMap(({ name, run }) =>
      Array.from({ length: count }, (_, k) => {
        const outcome = run(first + k);
        if (outcome === "missed" || outcome === "worse")
          console.error(`${outcome}: ${kind}, ${name}, seed ${first + k}`);
        return outcome;
      }),
    );
  const counts = OUTCOMES.map((outcome) => found.filter((other) => other === outcome).length);
  console.log(
    `| ${kind} | ${counts.join(" | ")} | ${Math.round(process.cpuUsage(start).user / 1000 / found.length)} |`,
  );
}
