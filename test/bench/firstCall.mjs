// What a user meets: the first and the second call in a new process, before the engine has compiled anything.
import { execFileSync } from "node:child_process";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { loadFunctions } from "./bundle.mjs";
import { median } from "./timing.mjs";

const SELF = fileURLToPath(import.meta.url);
const PROCESSES = 5;

const inNewProcess = (calls) =>
  JSON.parse(execFileSync(process.execPath, [SELF], { input: JSON.stringify(calls) }));

/** The most memory that a new process takes for one call, Node's own included. */
export const peakMegabytes = (values) => inNewProcess([values]).megabytes;

/** Median milliseconds to load the script, and for the first and the second call. `args` makes each call's own. */
export function timeFirstCalls(args) {
  const runs = Array.from({ length: PROCESSES }, () => inNewProcess([args(), args()]).times);
  return runs[0].map((_, i) => median(runs.map((times) => times[i])));
}

if (process.argv[1] === SELF) {
  const calls = JSON.parse(await text(process.stdin));
  const marks = [performance.now()];
  const call = loadFunctions();
  marks.push(performance.now());
  for (const values of calls) {
    await call(...values);
    marks.push(performance.now());
  }
  const times = marks.slice(1).map((mark, i) => mark - marks[i]);
  console.log(JSON.stringify({ times, megabytes: process.resourceUsage().maxRSS / 1000 }));
}
