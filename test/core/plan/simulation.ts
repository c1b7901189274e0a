// Generates data and refits them through the worksheet functions, to check what the planning functions promise.
import { findModel } from "../../../src/core/models";
import { seededRandom } from "../../../src/core/plan/random";
import { IQFIT, IQPOWER, IQPRECISION, IQSAMPLESIZE, IQTEST } from "../../../src/functions/pilot";
import { DEER as THETA, STUDY } from "../../support/deer";
import { normal } from "../fit/noise";

export const DEER = { model: "IQ1", theta: THETA, points: STUDY };
export const ENZYME = { model: "HALDANE", theta: [10, 2, 20], points: [0.5, 1, 2, 5, 10, 20, 50] };
export const DOSE = { model: "4PL", theta: [10, 100, 3, 1.5], points: [0.1, 0.3, 1, 3, 10, 30, 100] };

/** The results of `analyse` on `trials` data sets, which are undefined where it gives #N/A. */
function repeat({ model, theta, points, sigma, variance = 0 }, runs, trials, analyse) {
  const random = seededRandom(1);
  const curve = findModel(model).curve(theta);
  // Runs are dealt out in turn, with any that are left over spread across the range.
  const u = Array.from({ length: runs }, (_, i) => [points[Math.floor(((i + 0.5) * points.length) / runs)]]);
  return Array.from({ length: trials }, () => {
    const y = u.map(([x]) => [curve.mean(x) + sigma * curve.mean(x) ** (variance / 2) * normal(random)]);
    try {
      return analyse(u, y, model, variance);
    } catch (error) {
      if (error.name === "NoAnswerError") return undefined;
      throw error;
    }
  });
}

const mean = (values) => values.reduce((a, b) => a + b, 0) / values.length;

/** For each parameter and the peak: the spread of its estimates over the promised one, and its intervals' coverage. */
export function simulatePrecision(study, runs, trials) {
  const { points, theta, sigma, model, variance } = study;
  const promised = IQPRECISION(points, theta, sigma, runs, model, variance);
  const fits = repeat(study, runs, trials, (...data) => IQFIT(data[0], data[1], data[2], data[3], true));
  const quantities = promised.flatMap(([name, value, error], row) => {
    if (typeof error !== "number") return [];
    const found = fits.map((fit) => fit?.[row]).filter((cells) => typeof cells?.[1] === "number");
    const centre = mean(found.map((cells) => cells[1]));
    const spread = Math.sqrt(mean(found.map((cells) => (cells[1] - centre) ** 2)));
    const coverage = mean(found.map((cells) => Number(cells[3] <= value && value <= cells[4])));
    return [{ name, relativeError: error / Math.abs(value as number), ratio: spread / error, coverage }];
  });
  return { quantities, refused: mean(fits.map((fit) => Number(!fit))) };
}

/** A refused test counts as one that found nothing. */
export function simulatePower(study, runs, trials) {
  const { points, theta, sigma, model, variance } = study;
  const tests = repeat(study, runs, trials, IQTEST);
  return {
    promised: IQPOWER(points, theta, sigma, runs, null, model, variance),
    simulated: mean(tests.map((test) => Number(test?.[1][1] < 0.05))),
    refused: mean(tests.map((test) => Number(!test))),
  };
}

/** The simulated power with as many whole runs as IQSAMPLESIZE asks for. */
export function simulateSampleSize(study, power, trials) {
  const { points, theta, sigma, model, variance } = study;
  const runs = IQSAMPLESIZE(points, theta, sigma, power, null, model, variance);
  return { runs, ...simulatePower(study, runs, trials) };
}
