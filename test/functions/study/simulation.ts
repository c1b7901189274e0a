// node scripts/run.js test/functions/study/simulation.ts [TRIALS] [SEED]
// Plans for a power, then generates data and tests them, to see how often the rival is really rejected.
import { closestFits } from "../../../src/core/fit/closest";
import { fTail } from "../../../src/core/fit/distributions";
import { sum } from "../../../src/core/numeric/linear";
import { seededRandom } from "../../../src/core/plan/random";
import { domainAround, pointOf } from "../../../src/core/points";
import { IQPLAN } from "../../../src/functions";
import { normal } from "../../core/fit/noise";
import { assessed, HALDANE, MM, total, type Block, readStudy } from "./support";

const DOSES = [0.2, 0.5, 1, 2, 5, 10, 20, 50].map((u) => ["Required", u, 1]);

/** `nested` studies are tested against the model's own fit, and the others against the replicates' means. */
export const STUDIES: Record<string, { block: Block; nested?: boolean }> = {
  "HALDANE against MM, σ 15": { block: [...HALDANE, ["Noise", "constant", 15], ["Rival", "MM"]] },
  "The same at eight more settings": {
    block: [...HALDANE, ["Noise", "constant", 20], ["Rival", "MM"], ...DOSES],
    nested: true,
  },
  "The same with CV 0.4": {
    block: [...HALDANE.slice(0, 4), ["Noise", "cv", 0.4], ["Rival", "MM"], ["Allowed", 0.2, 1, 5, 20, 50]],
  },
  "MM against an exponential rise, σ 3": {
    block: [...MM, ["Noise", "constant", 3], ["Rival", "a*(1-EXP(-b*x))"]],
  },
  "Noncompetitive against competitive, σ 0.5": {
    block: [
      ["Model", "NONCOMPETITIVE"],
      ...Object.entries({ Vmax: 8.7, Km: 8, Ki: 12 }).map((row) => ["Parameter", ...row]),
      ["Setting", "S", 0, 30],
      ["Setting", "I", 0, 60],
      ["Noise", "constant", 0.5],
      ["Rival", "COMPETITIVE"],
    ],
  },
  "Proportions, a bend in the logit": {
    block: [
      ["Model", "1/(1+EXP(-a-b*x-c*x^2))"],
      ...Object.entries({ a: 0.5, b: 1, c: -0.3 }).map((row) => ["Parameter", ...row]),
      ["Setting", "x", -2, 2],
      ["Noise", "binomial"],
      ["Rival", "LOGIT"],
    ],
  },
};

export function simulate({ block, nested }: (typeof STUDIES)[string], trials: number, seed = 1) {
  const asked = [...block, ["Power", 0.8]];
  const plan = IQPLAN(asked);
  const { model, guess, noise, sigma = 1, aims } = readStudy(asked);
  const [settings, weights] = [plan.map((row) => pointOf(row.slice(0, -1))), plan.map((row) => row.at(-1)!)];
  const [curve, rival, random] = [model.curve(guess), aims[0].rival!, seededRandom(seed)];
  const draw = (mean: number) =>
    noise.sigmaIsKnown
      ? Number(random() < mean)
      : mean + sigma * Math.sqrt(noise.variance(mean)) * normal(random);
  let rejected = 0;
  for (let trial = 0; trial < trials; trial++) {
    const groups = settings.map((u, i) => Array.from({ length: weights[i] }, () => draw(curve.mean(u))));
    const responses = groups.map((group) => sum(group) / group.length);
    const misfit = (family) =>
      closestFits(
        { model: family, size: family.size },
        { settings, responses, weights, range: domainAround(settings) },
        noise,
      )[0]?.distance;
    const larger = nested
      ? { size: guess.length, misfit: misfit(model) }
      : { size: settings.length, misfit: 0 };
    const scatter = sum(
      groups.flatMap((group, i) => group.map((y) => (y - responses[i]) ** 2 / noise.variance(responses[i]))),
    );
    const [numerator, freedom] = [
      larger.size - rival.size!,
      noise.sigmaIsKnown ? Infinity : total(plan) - larger.size,
    ];
    const variance = noise.sigmaIsKnown ? 1 : (scatter + larger.misfit) / freedom;
    const f = (misfit(rival) - larger.misfit) / numerator / variance;
    if (f > 0 && f < Infinity && fTail(f, freedom, numerator) < 0.05) rejected++;
  }
  return { runs: total(plan), promised: assessed(plan, asked).Power[0], simulated: rejected / trials };
}

if (/study[\\/]simulation\.ts$/.test(process.argv[1])) {
  const [trials = 2000, seed = 1] = process.argv.slice(2).map(Number);
  for (const [name, study] of Object.entries(STUDIES)) console.log(name, simulate(study, trials, seed));
}
