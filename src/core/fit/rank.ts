import { caution } from "../context";
import { NoAnswerError, Refusal, say, show } from "../errors";
import type { Noise } from "../noise";
import { sum } from "../numeric/linear";
import { freeShifts } from "./blocks";
import type { Family } from "./family";
import { fitModel, type Fit } from "./fit";
import { regrouped, type Groups } from "./groups";
import { EXACT_FIT, residualSquares } from "./minimum";
import { SAME_CURVE } from "./soundness";

/** A model's place among others, or why it has none. */
export type Standing<Candidate> = { readonly candidate: Candidate } & (
  | { readonly refusal: Refusal }
  | {
      readonly fit: Fit;
      /** Its AICc, less the lowest. */
      readonly excess: number;
      /** Akaike's weight. */
      readonly weight: number;
      /** An earlier form of the same curve, which has the weight of both. */
      readonly sameAs?: Candidate;
    }
);

/** The candidates by AICc, best first, and then those that could not be fitted. */
export function rank<Candidate>(
  candidates: readonly Candidate[],
  familyOf: (candidate: Candidate) => Family,
  groups: Groups,
  noise: Noise,
): Standing<Candidate>[] {
  const refused: Standing<Candidate>[] = [];
  function attempt<T>(candidate: Candidate, work: () => T): T[] {
    try {
      return [work()];
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refused.push({ candidate, refusal: error });
      return [];
    }
  }
  const fits = candidates.flatMap((candidate) =>
    attempt(candidate, () => ({
      candidate,
      fit: requireControls(fitModel({ family: familyOf(candidate), groups, noise })),
    })),
  );
  if (!noise.sigmaIsKnown && fits.some(({ fit }) => fit.used !== fits[0].fit.used)) {
    caution(
      say`Controls that some of the models hold at 0 have no noise under {variance} ${noise.name}, and are left out for all.`,
    );
    const isShared = (i: number): boolean =>
      fits.every(({ fit }) => fit.minimum.weights[groups.groupOf[i]] > 0);
    return rank(candidates, familyOf, regrouped(groups, isShared), noise);
  }

  const byDeviance = noise.sigmaIsKnown || fits.every(({ fit }) => Number.isFinite(devianceOf(fit)));
  const scored = fits.flatMap((entry) =>
    attempt(entry.candidate, () => ({ ...entry, score: aicc(entry.fit, byDeviance) })),
  );
  const forms = scored.map(
    (entry) => scored.find((other) => other === entry || isSameCurve(other.fit, entry.fit)) ?? entry,
  );
  const lowest = Math.min(...forms.map(({ score }) => score));
  const likelihood = ({ score }: { score: number }): number => Math.exp((lowest - score) / 2);
  const total = sum([...new Set(forms)].map(likelihood));
  const standings = scored.map(({ candidate, fit }, k) => ({
    candidate,
    fit,
    excess: forms[k].score - lowest,
    weight: likelihood(forms[k]) / total,
    sameAs: forms[k] === scored[k] ? undefined : forms[k].candidate,
  }));
  return [...standings.sort((a, b) => a.excess - b.excess), ...refused];
}

/** A control that reads this share of the lowest other response, or more, is a baseline and not scatter about 0. */
const BASELINE = 0.25;

/** A model that holds a control at 0 skips it, and must not gain by that where the control shows a baseline. */
function requireControls(fit: Fit): Fit {
  const { groups, minimum, noise } = fit;
  const lowest = groups.responses.reduce(
    (least, y, i) => (minimum.weights[i] > 0 ? Math.min(least, y) : least),
    Infinity,
  );
  const missed = groups.responses.find((y, i) => !minimum.weights[i] && lowest > 0 && y >= BASELINE * lowest);
  if (missed === undefined || noise.sigmaIsKnown) return fit;
  throw new NoAnswerError(`It holds a control at 0, where ${show(missed)} was measured.`);
}

/** Of the single measurements. A control that is skipped counts only where σ is known, and may then rule a model out. */
function devianceOf({ groups, noise, minimum }: Fit): number {
  const { responses, trials } = groups.observations;
  const fitted = minimum.surface.fitted(minimum.point);
  const terms = groups.groupOf.map((group, i) => {
    const counts = noise.sigmaIsKnown || minimum.weights[group] > 0;
    return counts && responses[i] !== fitted[group]
      ? (trials?.[i] ?? 1) * noise.deviance(responses[i], fitted[group])
      : 0;
  });
  return sum(terms);
}

/**
 * Akaike's criterion with Hurvich and Tsai's correction, apart from a constant. Its likelihood is the extended
 * quasi-likelihood or, where a response has no deviance, the normal one with the fitted variances.
 */
function aicc(fit: Fit, byDeviance: boolean): number {
  const { family, groups, noise, minimum } = fit;
  const runs = noise.sigmaIsKnown ? sum(groups.weights) : fit.used;
  const count = family.size + freeShifts(groups.blocks, minimum.weights) + Number(!noise.sigmaIsKnown);
  if (runs < count + 2) {
    throw new NoAnswerError(
      `AICc needs ${count + 2} responses for this many parameters, and there are ${runs}.`,
    );
  }
  const penalty = (2 * count * runs) / (runs - count - 1);
  const squares = byDeviance ? devianceOf(fit) : residualSquares(groups, minimum);
  if (!Number.isFinite(squares))
    throw new NoAnswerError("The model rules out one of the proportions observed.");
  if (noise.sigmaIsKnown) return squares + penalty;
  const logWeights = byDeviance
    ? 0
    : sum(minimum.weights.map((weight, i) => groups.counts[i] * Math.log(weight || 1)));
  return runs * Math.log(Math.max(squares, EXACT_FIT * minimum.surface.unit)) - logWeights + penalty;
}

function isSameCurve(a: Fit, b: Fit): boolean {
  const means = a.groups.settings.map((u) => b.minimum.point.curve.mean(u));
  return (
    a.family.size === b.family.size && a.minimum.surface.distance(a.minimum.point.curve, means) < SAME_CURVE
  );
}
