// Reads generated layouts, and counts the outcomes: node scripts/run.js test/functions/cells/sweep.ts COUNT FIRSTSEED
// A third argument, such as "refused", lists a case of each style with that outcome.
import { readLayout } from "./survey";

const [count = 10_000, first = 0] = process.argv.slice(2, 4).map(Number);
const tally: Record<string, Record<string, number>> = {};
const cases = new Map<string, { count: number; example: string }>();
for (let seed = first; seed < first + count; seed++) {
  const { outcome, layout, message = "" } = readLayout(seed);
  const row = (tally[`${layout.kind}, ${layout.style.includes("bare") ? "no headers" : "headers"}`] ??= {});
  row[outcome] = (row[outcome] ?? 0) + 1;
  if (!outcome.includes(process.argv[4])) continue;
  const key = `${layout.kind}: ${layout.style.replace(/, (numbers|text|pasted)|, (across|down)/g, "")}: ${message.replace(/".*?"|[\d.]+/g, "").slice(0, 60)}`;
  const example = `seed ${seed} (${layout.decimalMark}) ${JSON.stringify(layout.text ?? layout.grid).slice(0, 230)}`;
  cases.set(key, { count: (cases.get(key)?.count ?? 0) + 1, example });
}
console.table(tally);
for (const [key, { count, example }] of [...cases].sort((a, b) => b[1].count - a[1].count))
  console.log(`${count} ${key}\n    ${example}`);
