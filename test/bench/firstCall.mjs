// What a user meets: the first and the second call in a new process, before the engine has compiled anything.
import { execFileSync } from "node:child_process";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { loadFunctions } from "./bundle.mjs";
import { median } from "./timing.mjs";

const SELF = fileURLToPath(import.meta.url);
const PROCESSES = 5;

/** Median milliseconds to load the script, and for the first and the second call. `args` makes each call's own. */
export function timeFirstCalls(args) {
  const runs = Array.from({ length: PROCESSES }, () =>
    JSON.parse(execFileSync(process.execPath, [SELF], { input: JSON.stringify([args(), args()]) })),
  );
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
  console.log(JSON.stringify(marks.slice(1).map((mark, i) => mark - marks[i])));
}
