// Calls functions with spoiled arguments: node scripts/run.js test/functions/fuzz/sweep.ts COUNT FIRSTSEED [NAME...]
// It lists each kind of fault once, and each call that could not be stopped when its time was up.
import { seededRandom } from "../../../src/core/plan/random";
import { FUNCTIONS } from "../../../src/hosts/catalogue";
import { outcomeFault, randomArguments } from "./arguments";

const [ALLOWED_MS, UNSTOPPED_MS] = [150, 1000];
const [count = 300, first = 0] = process.argv.slice(2, 4).map(Number);
const names = process.argv.slice(4);
const seen = new Set<string>();
let [calls, faults] = [0, 0];
for (const compute of FUNCTIONS.filter(({ spec }) => names.length === 0 || names.includes(spec.name))) {
  for (let seed = first; seed < first + count; seed++) {
    const args = randomArguments(compute, seededRandom(seed));
    const [start, cpu] = [Date.now(), process.cpuUsage()];
    const found = outcomeFault(compute, args, () => Date.now() - start > ALLOWED_MS);
    const spent = process.cpuUsage(cpu).user / 1000;
    const fault = found ?? (spent > UNSTOPPED_MS ? `${compute.spec.name} ran for ${spent} ms` : undefined);
    calls++;
    if (!fault) continue;
    faults++;
    const kind = fault.replace(/"[^"]*"|[\d.e+-]{2,}|\d/g, "").slice(0, 90);
    if (!seen.has(kind))
      console.log(`${compute.spec.name}, seed ${seed}: ${fault.slice(0, 400)}\n  ${JSON.stringify(args)}`);
    seen.add(kind);
  }
}
console.log(`${faults} faults in ${calls} calls`);
