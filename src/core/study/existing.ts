import type { Experiment } from "../design/experiment";
import { InputError, say } from "../errors";
import type { Model } from "../models/model";
import type { Noise } from "../noise";
import type { Vector } from "../numeric/linear";
import { isUnused } from "../plan/expected";
import { contains, coordinate, domainOf, intervalsOf, showPoint } from "../points";
import type { Domain, ExactDesign, Point } from "../types";

/** A study with runs already done, but for controls beyond its limits that have no response and so no noise. */
export function withRunsDone<S extends { model: Model; guess: Vector; domain: Domain; noise: Noise }>(
  study: S,
  done: ExactDesign | undefined,
): S & { existing?: ExactDesign } {
  if (!done) return study;
  const curve = study.model.curve(study.guess);
  const isKept = done.points.map((u) => contains(study.domain, u) || !isUnused(curve, study.noise, u));
  const kept = <T>(all: readonly T[]): T[] => all.filter((_, i) => isKept[i]);
  return {
    ...study,
    existing: isKept.includes(true) ? { points: kept(done.points), counts: kept(done.counts) } : undefined,
  };
}

/** Runs already done may lie outside the limits, but not where the model or its noise has broken down. */
export function requireReachable({ curve, domain, noise }: Experiment, { points }: ExactDesign): void {
  const outside = points.filter((u) => !contains(domain, u));
  if (outside.length === 0) return;
  const refusal = (u: Point, reason: string): InputError =>
    new InputError(
      "existing",
      say`{existing} holds ${showPoint(u)}, ${reason}.`,
      say`Leave it out, or check {theta}.`,
    );
  if (!curve.isDefined(stretched(domain, outside))) {
    const beyond = outside.find((u) => !curve.isDefined(stretched(domain, [u]))) ?? outside[0];
    throw refusal(beyond, "which lies at or beyond a pole, or where the curve is undefined");
  }
  const silent = outside.find((u) => !(noise.variance(curve.mean(u), curve.complement?.(u)) > 0));
  if (silent !== undefined)
    throw refusal(silent, "where this kind of noise does not allow the curve's response");
}

function stretched(domain: Domain, points: readonly Point[]): Domain {
  return domainOf(
    intervalsOf(domain).map(({ lower, upper }, k) => ({
      lower: points.reduce<number>((least, u) => Math.min(least, coordinate(u, k)), lower),
      upper: points.reduce<number>((most, u) => Math.max(most, coordinate(u, k)), upper),
    })),
  );
}
