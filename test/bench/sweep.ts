// npm run sweep -- [KIND] [COUNT] [FIRST SEED]: solves random valid problems, and lists every one that goes wrong.
// KIND is one of the keys below, and local by default.
import { SKIPPED, survey, SURVEYS } from "../support/surveys";

const USUAL_COUNTS = {
  local: 100_000,
  exact: 5000,
  compound: 5000,
  bayes: 5000,
  maximin: 300,
  constrained: 2000,
  rival: 300,
};

const [kind = "local", ...numbers] = process.argv.slice(2);
const [count = USUAL_COUNTS[kind], first = 0] = numbers.map(Number);
if (!Object.hasOwn(SURVEYS, kind) || !(count > 0 && first >= 0)) {
  console.error(`Use: npm run sweep -- [${Object.keys(SURVEYS).join(" | ")}] [COUNT] [FIRST SEED]`);
  process.exit(2);
}

const tally = { passed: 0, failed: 0, skipped: 0 };
const times: { seed: number; ms: number }[] = [];
for (let seed = first; seed < first + count; seed++) {
  // Processor time, so that other work on the machine counts for less. The checks are left out.
  const fault = survey(kind, seed, (work) => {
    const start = process.cpuUsage();
    try {
      return work();
    } finally {
      const { user, system } = process.cpuUsage(start);
      times.push({ seed, ms: (user + system) / 1000 });
    }
  });
  tally[fault === undefined ? "passed" : fault === SKIPPED ? SKIPPED : "failed"]++;
  if (fault && fault !== SKIPPED) console.log(`${seed}\t${fault}`);
}
times.sort((a, b) => a.ms - b.ms);
const at = (share: number) => times[Math.ceil(share * times.length) - 1];
console.log(kind, tally, { "median, ms": at(0.5).ms, "99%, ms": at(0.99).ms, slowest: at(1) });
process.exitCode = tally.failed > 0 ? 1 : 0;
