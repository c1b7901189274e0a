// npm run sweep -- [KIND] [COUNT] [FIRST SEED]: solves random valid problems, and lists every one that goes wrong.
// KIND is local (the default), exact, compound, bayes or maximin.
import { seededRandom } from "../../src/core/plan/random";
import { randomProblem } from "../support/problems";
import { SKIPPED, survey, SURVEYS } from "../support/surveys";

const USUAL_COUNTS = { local: 100_000, exact: 5000, compound: 5000, bayes: 5000, maximin: 300 };

const [kind = "local", ...numbers] = process.argv.slice(2);
const [count = USUAL_COUNTS[kind], first = 0] = numbers.map(Number);
if (!Object.hasOwn(SURVEYS, kind) || !(count > 0 && first >= 0)) {
  console.error(`Use: npm run sweep -- [${Object.keys(SURVEYS).join(" | ")}] [COUNT] [FIRST SEED]`);
  process.exit(2);
}

const tally = { passed: 0, failed: 0, skipped: 0 };
let slowest = { seed: first, ms: 0 };
for (let seed = first; seed < first + count; seed++) {
  const start = performance.now();
  const fault = survey(kind, seed);
  const ms = Math.round(performance.now() - start);
  if (ms > slowest.ms) slowest = { seed, ms };
  tally[fault === undefined ? "passed" : fault === SKIPPED ? SKIPPED : "failed"]++;
  if (fault && fault !== SKIPPED) {
    console.log(`${seed}\t${fault}\t${JSON.stringify(randomProblem(seededRandom(seed)))}`);
  }
}
console.log(tally, "slowest:", slowest);
process.exitCode = tally.failed > 0 ? 1 : 0;
