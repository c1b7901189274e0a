// node scripts/run.js test/core/design/sweep.ts [COUNT] [FIRST SEED] [KIND…]: designs for awkward formulas and boxes,
// and checks each certificate against a dense search. Lists every case that is not plainly right.
import { KINDS, type Kind } from "./cases";
import { trial } from "./trial";

const [count = 200, first = 0] = process.argv.slice(2, 4).map(Number);
const kinds = (process.argv.length > 4 ? process.argv.slice(4) : Object.keys(KINDS)) as Kind[];

const table: Record<string, object> = {};
for (const kind of kinds) {
  const tally = { right: 0, cautioned: 0, refused: 0, wrong: 0 };
  const times: { seed: number; ms: number }[] = [];
  for (let seed = first; seed < first + count; seed++) {
    const { verdict, detail, ms } = trial(kind, seed);
    tally[verdict]++;
    times.push({ seed, ms });
    if (verdict !== "right") console.log(`${kind} ${seed} ${verdict}: ${detail}`);
  }
  times.sort((a, b) => a.ms - b.ms);
  const ms = (share: number) => Number(times[Math.ceil(share * count) - 1].ms.toPrecision(2));
  table[kind] = {
    ...tally,
    "median, ms": ms(0.5),
    "99%": ms(0.99),
    slowest: ms(1),
    seed: times[count - 1].seed,
  };
  if (tally.wrong > 0) process.exitCode = 1;
}
console.table(table);
