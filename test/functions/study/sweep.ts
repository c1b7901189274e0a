// node scripts/run.js test/functions/study/sweep.ts [COUNT] [FIRST SEED]
// Plans studies that combine features at random. Every other one is small, and is checked against enumeration.
import { NoAnswerError, Refusal } from "../../../src/core/errors";
import { seededRandom } from "../../../src/core/plan/random";
import { IQPLAN } from "../../../src/functions";
import { allocations, efficiencyFor, KINDS } from "./oracle";
import { assessed, total, type Block } from "./support";

/** The oracle takes a range at this many even steps of its logarithm, which is right to about this. */
const [STEPS, AGREEMENT] = [40, 2e-3];

const INHIBITION = {
  ...KINDS[0],
  model: "NONCOMPETITIVE",
  guess: { Vmax: 8, Km: 4, Ki: 6 },
  quantities: { Ki: 0, "Vmax/Km": 0, "Km, Ki": 0 },
  doubtful: ["Ki", "Km"],
  rival: "COMPETITIVE",
};

export function randomStudy(seed: number) {
  const random = seededRandom(seed);
  const chance = (p: number) => random() < p;
  const pick = <T>(items: T[]) => items[Math.floor(random() * items.length)];
  const whole = (from: number, to: number) => from + Math.floor(random() * (to - from + 1));
  const isSmall = seed % 2 === 0;
  const hasTwo = !isSmall && chance(0.15);
  const kind: any = hasTwo ? INHIBITION : pick(KINDS);
  const size = Object.keys(kind.guess).length;
  const point = () => (hasTwo ? [pick(kind.stocks), pick([0, 5, 30])] : [pick(kind.stocks)]) as number[];

  const doubts = isSmall
    ? chance(0.6)
      ? [pick(kind.doubtful)]
      : []
    : kind.doubtful.filter(() => chance(0.4));
  const parameters = Object.entries<number>(kind.guess).map(([name, usual]) => {
    const [guess, ratio] = [usual * (0.8 + 0.4 * random()), name === "m" ? 1.3 : 1.2 + 1.8 * random()];
    const shape = isSmall ? "" : pick(["", "", "uniform", "lognormal"]);
    return doubts.includes(name) ? [name, guess, guess / ratio, guess * ratio, shape] : [name, guess];
  }) as any[][];
  const choices = ["D", ...Object.keys(kind.quantities), ...(isSmall ? [] : ["I-optimal", "A-optimal"])];
  const judge = pick(["worst", "average"]);
  const aims = [...new Set(Array.from({ length: whole(1, 3) }, () => pick(choices)))].map(
    (aim) => [aim, judge === "average" ? whole(1, 3) : 1] as [string, number],
  );
  const rival = !isSmall && kind.rival && chance(0.2);
  const noise = pick<string>(kind.noises);
  const budget = isSmall
    ? "Runs"
    : pick(["", "", "Runs", "Runs", "Runs", "Precision", rival ? "Power" : "Runs"]);
  const runs = isSmall ? whole(size + 1, 7) : whole(10, 60);
  const allowed =
    isSmall || chance(0.3)
      ? kind.stocks.flatMap((u) => (hasTwo ? [0, 5, 30].map((v) => [u, v]) : [[u]]))
      : null;
  const existing = budget && chance(0.35) ? [point(), point(), point()] : [];
  const required = budget && chance(0.3) ? [point()] : [];
  const repeats = budget === "Runs" && chance(0.3) ? Math.ceil((runs + existing.length) / 4) + 1 : Infinity;
  const digits = !allowed && chance(0.4) ? whole(2, 3) : 15;
  const checks = !allowed && budget && chance(0.25) ? whole(1, 2) : 0;
  const amount = { Runs: runs, Precision: noise === "binomial" ? 0.5 : 0.25, Power: 0.9 }[budget];
  const sigma = {
    constant:
      kind.mean(
        parameters.map(([, guess]) => guess),
        kind.stocks[3],
      ) / 30,
    poisson: 0.2,
    cv: 0.03,
  }[noise];

  const block = [
    ["Model", kind.model],
    ...parameters.map((row) => ["Parameter", ...row]),
    ["Setting", hasTwo ? "S" : "x", 0, kind.upper],
    hasTwo && ["Setting", "I", 0, 30],
    ["Noise", noise, sigma ?? ""],
    ...aims.map((row) => ["Aim", ...row]),
    rival && ["Rival", kind.rival],
    ["Judge", judge],
    budget && [budget, amount],
    repeats < Infinity && ["Repeats", repeats],
    digits < 15 && ["Digits", digits],
    checks && ["Checks", checks],
    ...existing.map((u) => ["Existing", ...u, 1]),
    ...required.map((u) => ["Required", ...u, 1]),
  ].filter(Boolean) as Block;
  return {
    block,
    isSmall,
    kind,
    parameters,
    aims,
    judge,
    noise,
    budget,
    amount,
    allowed,
    existing,
    required,
    repeats,
    digits,
  };
}

type Drawn = ReturnType<typeof randomStudy>;

function brokenRule(study: Drawn, plan: number[][], rows: Record<string, any[]>): string | undefined {
  const { budget, amount, allowed, existing, required, repeats, digits } = study;
  const at = (list: number[][], u: number[]) => list.filter((other) => u.every((x, k) => x === other[k]));
  const points = plan.map((row) => row.slice(0, -1));
  if (Math.abs(total(plan) - (budget ? amount! : 1)) > 1e-9 && ["", "Runs"].includes(budget))
    return "the total";
  if (required.some((u) => at(plan, u).length === 0)) return "a required run is missing";
  if (allowed && points.some((u) => at(allowed, u).length === 0)) return "a setting is not allowed";
  if (digits < 15 && points.flat().some((x) => x !== Number(x.toPrecision(digits)))) return "too many digits";
  if (plan.some((row, i) => row.at(-1)! + at(existing, points[i]).length > repeats))
    return "too many repeats";
  if (budget === "Power" && !(rows.Power[0] >= amount!)) return "too little power";
  if (budget === "Precision" && study.aims.some(([aim]) => rows[aim][3] > amount! * Math.abs(rows[aim][1])))
    return "imprecise";
  const isFree = !budget && digits === 15;
  return isFree && !(rows["Share of best possible"]?.[0] > 1 - 2e-4)
    ? "shares below the best possible"
    : undefined;
}

function beatenByEnumeration(study: Drawn, plan: number[][], reported: number): string | undefined {
  const { kind, parameters, aims, judge, noise, existing, required, repeats } = study;
  const steps = parameters.some((row) => row.length > 2) ? STEPS : 0;
  const weightOfAims = aims.reduce((sum, [, weight]) => sum + weight, 0);
  const cases = Array.from({ length: steps + 1 }, (_, i) => {
    const theta = parameters.map(([, guess, low, high]) => (low ? low * (high / low) ** (i / steps) : guess));
    const simpson = steps === 0 ? 1 : (i % steps === 0 ? 1 : 2 + 2 * (i % 2)) / (3 * steps);
    return aims.map(([aim, weight]) => ({
      share: (simpson * weight) / weightOfAims,
      of: efficiencyFor(kind, noise, aim, theta),
    }));
  }).flat();
  function judged(design: number[][], floor = 0) {
    const all = [...design, ...existing.map(([u]) => [u, 1])];
    if (judge === "average") return cases.reduce((product, { share, of }) => product * of(all) ** share, 1);
    return cases.reduce((lowest, { of }) => (lowest < floor ? lowest : Math.min(lowest, of(all))), 1);
  }
  const own = judged(plan);
  if (own > 0 && Math.abs(own / reported - 1) > AGREEMENT)
    return `IQASSESS gives ${reported}, the oracle ${own}`;
  for (const counts of allocations(study.amount!, kind.stocks.length)) {
    const design = kind.stocks.map((u, i) => [u, counts[i]]).filter(([, n]) => n > 0);
    if (design.some(([u, n]) => n + existing.filter(([v]) => v === u).length > repeats)) continue;
    if (required.some(([u]) => !design.some(([v]) => v === u))) continue;
    const other = judged(design, reported);
    if (other > (own || reported) * (1 + AGREEMENT / 4))
      return `${JSON.stringify(design)} has ${other}, the plan ${own}`;
  }
  return undefined;
}

/** The processor time of one plan, and what is wrong with it or why it was refused. */
export function trial(seed: number, patience = Infinity): { ms: number; fault?: string; refusal?: string } {
  const study = randomStudy(seed);
  const before = process.cpuUsage();
  let ms: number | undefined;
  const elapsed = () => (ms ??= process.cpuUsage(before).user / 1000);
  try {
    const start = Date.now();
    const checkpoint = () => {
      if (Date.now() - start > patience) throw new NoAnswerError("Abandoned as too slow.");
    };
    const plan = IQPLAN.run([study.block, study.allowed], { checkpoint }).result;
    elapsed();
    const rows = assessed(plan, study.block, null, study.allowed);
    const fault =
      brokenRule(study, plan, rows) ??
      (study.isSmall ? beatenByEnumeration(study, plan, rows.Overall[0]) : undefined);
    return { ms: elapsed(), fault };
  } catch (error) {
    return error instanceof Refusal
      ? { ms: elapsed(), refusal: error.message }
      : { ms: elapsed(), fault: (error as Error).stack };
  }
}

if (/study[\\/]sweep\.ts$/.test(process.argv[1])) {
  const [count = 200, first = 0] = process.argv.slice(2).map(Number);
  const results = Array.from({ length: count }, (_, i) => {
    const result = { seed: first + i, ...trial(first + i, 60_000) };
    const remark = result.fault ?? result.refusal ?? (result.ms > 2000 && `${Math.round(result.ms)} ms`);
    if (remark) console.log(`${result.seed}\t${remark}\t${JSON.stringify(randomStudy(result.seed).block)}`);
    return result;
  }).sort((a, b) => a.ms - b.ms);
  const ms = (share: number) => Math.round(results[Math.ceil(share * count) - 1].ms);
  const [faults, refusals] = ["fault", "refusal"].map(
    (key) => results.filter((result) => result[key]).length,
  );
  console.log({
    count,
    faults,
    refusals,
    medianMs: ms(0.5),
    percentile99Ms: ms(0.99),
    slowestMs: ms(1),
    slowest: results.at(-1)!.seed,
  });
  process.exitCode = faults > 0 ? 1 : 0;
}
