// npm run sweep -- [COUNT] [FIRST SEED]: solves random valid problems, and lists every one that goes wrong.
import { seededRandom } from "../../src/core/plan/random";
import { audit } from "../support/audit";
import { randomProblem } from "../support/problems";

const [count = 100_000, first = 0] = process.argv.slice(2).map(Number);
let failed = 0;
for (let seed = first; seed < first + count; seed++) {
  const problem = randomProblem(seededRandom(seed));
  const fault = audit(problem);
  if (fault === undefined) continue;
  failed++;
  console.log(`${seed}\t${fault}\t${JSON.stringify(problem)}`);
}
console.log(`${count - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
