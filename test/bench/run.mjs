// npm run bench -- [TEXT]: times whole worksheet calls on the production bundle, or those whose name or file holds TEXT.
// "first", "thread", "growth" and "fill down" each choose one of the later tables.
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { gzipSync } from "node:zlib";
import { BUNDLE, loadFunctions } from "./bundle.mjs";
import { efficiencyCall } from "./calls.mjs";
import { timeDoseFinding } from "./doseFinding.mjs";
import { peakMegabytes, timeFirstCalls } from "./firstCall.mjs";
import { CALLS, GROWTH } from "./rows.mjs";
import { timeOnThread } from "./thread.mjs";
import { heapMegabytes, medianOf, timeInverse } from "./timing.mjs";

const call = loadFunctions();
const isWanted = (name) => name.toLowerCase().includes((process.argv[2] ?? "").toLowerCase());
const print = (table) => Object.keys(table).length > 0 && console.table(table);
const rounded = (value) => Number(value.toPrecision(3));

console.log(`Node ${process.version} on ${cpus()[0]?.model}`);
console.log(`functions.js: ${rounded(gzipSync(readFileSync(BUNDLE)).length / 1000)} KB gzipped`);

const speed = {};
for (const { name, target, args } of CALLS.filter(({ name, file }) => isWanted(`${file} ${name}`))) {
  const before = timeInverse();
  const ms = await medianOf(call, args);
  const inverse = (before + timeInverse()) / 2;
  speed[name] = {
    ms: rounded(ms),
    "inverse, µs": rounded(1000 * inverse),
    inverses: rounded(ms / inverse),
    ...(target && { target }),
  };
}
print(speed);

const first = {};
for (const { name, args } of CALLS.filter(({ name, file }) => isWanted(`${file} first ${name}`))) {
  const [load, one, two] = timeFirstCalls(args).map(rounded);
  first[name] = { "load, ms": load, "first call, ms": one, "second call, ms": two };
}
print(first);

const thread = {};
const large = GROWTH.map((row) => ({
  ...row,
  name: `${row.name} ×100`,
  args: () => row.args(100 * row.usual),
}));
for (const { name, args } of [...CALLS, ...large].filter(({ name, file }) =>
  isWanted(`${file} thread ${name}`),
)) {
  const calls = timeOnThread(args);
  thread[name] = {
    "longest on Excel's thread, ms": rounded(Math.max(...calls.map(({ ms }) => ms))),
    "moved to a worker": `${calls.filter(({ moved }) => moved).length} of ${calls.length}`,
  };
}
print(thread);

if (isWanted("DoseFinding")) {
  const peers = timeDoseFinding();
  if (peers) console.table(peers);
  else console.log("R's DoseFinding is not installed, so it was not timed.");
}

if (isWanted("fill down")) {
  const passes = {};
  for (let pass = 1; pass <= 3; pass++) {
    const start = performance.now();
    for (let row = 0; row < 10_000; row++) await call(...efficiencyCall());
    const seconds = rounded((performance.now() - start) / 1000);
    passes[`10,000 IQEFFICIENCY calls, pass ${pass}`] = { seconds, "heap, MB": rounded(heapMegabytes()) };
  }
  console.table(passes);
}

const growth = {};
for (const { name, usual, args } of GROWTH.filter(({ name, file }) => isWanted(`${file} growth ${name}`))) {
  growth[name] = { usual };
  for (const times of [1, 10, 100]) {
    growth[name][`×${times}, ms`] = rounded(await medianOf(call, () => args(usual * times)));
  }
  for (const times of [1, 10]) growth[name][`×${times}, MB`] = rounded(peakMegabytes(args(usual * times)));
}
print(growth);
