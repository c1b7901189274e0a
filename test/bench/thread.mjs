// How long a call holds Excel's thread. The script is given a Worker that takes jobs and never answers them.
import { execFileSync } from "node:child_process";
import { text } from "node:stream/consumers";
import { setTimeout as pause } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { serialize } from "node:v8";
import { loadFunctions } from "./bundle.mjs";

const SELF = fileURLToPath(import.meta.url);
const CALLS = 5;

/** The first call in a new process and a few more: the milliseconds that each held the thread, and if it moved. */
export function timeOnThread(args) {
  const input = JSON.stringify(Array.from({ length: CALLS }, () => args()));
  return JSON.parse(execFileSync(process.execPath, [SELF], { input }));
}

if (process.argv[1] === SELF) {
  globalThis.document = { currentScript: { src: "functions.js" } };
  globalThis.Worker = class {
    postMessage(request) {
      serialize(request);
    }
    terminate() {}
  };
  const call = loadFunctions();
  const times = [];
  for (const values of JSON.parse(await text(process.stdin))) {
    const start = performance.now();
    const moved = call(...values) instanceof Promise;
    times.push({ ms: performance.now() - start, moved });
    await pause(5);
  }
  console.log(JSON.stringify(times));
}
