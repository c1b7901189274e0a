// Generated experiments, on which limits are checked for coverage and verdicts for false alarms.
import { Refusal } from "../../../src/core/errors";
import { findModel } from "../../../src/core/models";
import { seededRandom } from "../../../src/core/plan/random";
import { domainAround } from "../../../src/core/points";
import { readQuantity } from "../../../src/core/quantity";
import { IQDIAGNOSE, IQESTIMATE } from "../../../src/functions";
import { t95 } from "../../../src/core/fit/distributions";
import { normal } from "./noise";

const DOUBLING = [0.5, 1, 2, 4, 8, 16, 32];
const DOSES = [0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30];
const ENZYME = {
  model: "HALDANE",
  theta: [140, 2.6, 13],
  settings: DOUBLING,
  quantities: ["Ki", "Vmax/Km", "PEAK()"],
};
const SIGMOID = {
  model: "4PL",
  theta: [5, 100, 0.5, 1.2],
  settings: DOSES,
  quantities: ["EC50", "ED(90)", "Top"],
};
const LOGIT = {
  model: "LOGIT",
  theta: [-0.3, 1.2],
  variance: "binomial",
  quantities: ["b", "WHERE(0.5)", "WHERE(0.95)"],
};
const NITROGEN = [0, 40, 80, 120, 160, 200, 240];

export const EXPERIMENTS = {
  "MM, 5 runs": {
    model: "MM",
    theta: [10, 3],
    settings: [1, 2, 4, 8, 16],
    sigma: 0.5,
    quantities: ["Vmax", "Km", "Vmax/Km"],
  },
  "HALDANE, 7 runs": { ...ENZYME, sigma: 4 },
  "HALDANE, 14 runs": { ...ENZYME, repeats: 2, sigma: 6 },
  "HALDANE, 21 runs, CV 10%": { ...ENZYME, repeats: 3, variance: "cv", sigma: 0.1 },
  "4PL, 8 runs": { ...SIGMOID, sigma: 3 },
  "4PL, 24 runs": { ...SIGMOID, repeats: 3, sigma: 6 },
  "DECAY, 100 runs, Poisson": {
    model: "DECAY",
    theta: [400, 0.03],
    settings: Array.from({ length: 100 }, (_, i) => i),
    variance: "poisson",
    sigma: 1,
    quantities: ["k", "AREA(0,50)"],
  },
  "LOGIT, 5 doses of 20 trials": { ...LOGIT, settings: [-2, -1, 0, 1, 2], trials: 20 },
  "LOGIT, 15 dishes of 10 trials": { ...LOGIT, settings: [-2, -1, 0, 1, 2], trials: 10, repeats: 3 },
  "LOGIT, 60 single trials": {
    ...LOGIT,
    settings: Array.from({ length: 60 }, (_, i) => i / 10 - 3),
    trials: 1,
  },
  "QUADRATICPLATEAU, 4 blocks of 7": {
    model: "QUADRATICPLATEAU",
    theta: [4, 0.05, 160],
    settings: NITROGEN,
    repeats: 4,
    shifts: [0.6, -0.2, 0.1, -0.5],
    sigma: 0.3,
    quantities: ["Join", "WHERESLOPE(0.005)"],
  },
  "COMPETITIVE, 16 runs": {
    model: "COMPETITIVE",
    theta: [7, 4, 2.5],
    settings: [1, 3, 10, 30].flatMap((s) => [0, 2, 6, 20].map((i) => [s, i])),
    sigma: 0.2,
    quantities: ["Ki", "Vmax/Km"],
  },
};

/** The arguments of a fit. `spoil` may change each response, given its mean, its SD and its place. */
export function generated(experiment, seed, spoil = (y, ..._) => y) {
  const { model, theta, settings, repeats = 1, variance = null, sigma, trials, shifts } = experiment;
  const random = seededRandom(seed);
  const curve = findModel(model).curve(theta);
  const runs = Array.from({ length: repeats }, (_, block) => settings.map((u) => ({ u, block }))).flat();
  const y = runs.map(({ u, block }, i) => {
    const mean = curve.mean(u) + (shifts?.[block] ?? 0);
    if (trials) return [Array.from({ length: trials }, random).filter((draw) => draw < mean).length / trials];
    const spread = sigma * mean ** ({ poisson: 0.5, cv: 1 }[variance] ?? 0);
    return [spoil(mean + spread * normal(random), mean, spread, i, runs.length)];
  });
  const u = runs.map((run) => [run.u].flat());
  return [
    u,
    y,
    model,
    variance,
    null,
    trials ? runs.map(() => [trials]) : null,
    shifts ? runs.map(({ block }) => [`B${block}`]) : null,
  ] as const;
}

function outcomes(count, first, call) {
  return Array.from({ length: count }, (_, k) => {
    try {
      return [call(first + k)];
    } catch (error) {
      if (error instanceof Refusal) return [];
      throw error;
    }
  }).flat();
}

/** For each quantity, the shares of the fits whose profile limits, and estimate ± t standard errors, hold the truth. */
export function coverage(experiment, count, first) {
  const { model, theta, settings, quantities, trials, repeats = 1, shifts } = experiment;
  const family = findModel(model);
  const t = t95(trials ? Infinity : settings.length * repeats - theta.length - (shifts ? repeats - 1 : 0));
  const tables = outcomes(count, first, (seed) => IQESTIMATE(quantities, ...generated(experiment, seed)));
  const shares = quantities.map((text, k) => {
    const truth = readQuantity(text, family, theta.length, "quantities").at(
      family.curve(theta),
      domainAround(settings),
    ).value;
    const rows = tables.map((table) => table[k + 1]).filter(([, value]) => typeof value === "number");
    const share = (test) => rows.filter(test).length / rows.length;
    const isText = (cell) => typeof cell === "string";
    return {
      profile: share(([, , , low, high]) => (isText(low) || low <= truth) && (isText(high) || truth <= high)),
      wald: share(([, value, error]) => Math.abs(value - truth) <= t * error),
      unfound: share((row) => /found/.test(row.join())),
    };
  });
  return { shares, refused: 1 - tables.length / count };
}

const FAULTS = {
  shape: /not follow/,
  scatter: /^The (scatter|proportions)/,
  outlier: /outlier/,
  parameters: /negative|bound|barely/,
};

/** The share of the fits with each verdict, and with any outlier. */
export function verdicts(experiment, count, first, spoil?) {
  const tables = outcomes(count, first, (seed) =>
    Object.fromEntries(IQDIAGNOSE(...generated(experiment, seed, spoil))),
  );
  const share = (test) => tables.filter(test).length / tables.length;
  const byFault = Object.entries(FAULTS).map(([fault, words]) => [
    fault,
    share(({ Verdict }) => words.test(Verdict)),
  ]);
  return {
    ...Object.fromEntries(byFault),
    flagged: share(({ Outliers }) => Outliers > 0),
    refused: 1 - tables.length / count,
  };
}
