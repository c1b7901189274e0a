import type { Curve, Model } from "../../core/models/model";
import { addRow, solveUpper, zeroMatrix, zeros } from "../../core/numeric/linear";

/**
 * Gives the parameters of the same curve stretched along the setting's axis, which moves its peak by that
 * factor and keeps its height and shape. Undefined if the model has no such parameters.
 *
 * A change of the setting's unit multiplies each parameter by a power of the factor. Differentiating
 * mean(u/s) in s shows that those powers k satisfy Σ kⱼ·θⱼ·∂mean/∂θⱼ = −u·slope, so least squares on
 * `settings` finds them for any model, typed formulas included.
 */
export function stretcher(
  model: Model,
  curve: Curve,
  settings: readonly number[],
): ((factor: number) => number[]) | undefined {
  const { theta } = curve;
  const free = theta.flatMap((value, j) => (value === 0 ? [] : [j]));
  const triangle = zeroMatrix(free.length + 1, free.length + 1);
  const gradient = zeros(theta.length);
  for (const u of settings) {
    curve.gradient(u, gradient);
    const row = [...free.map((j) => theta[j] * gradient[j]), -u * curve.slope(u)];
    if (row.every(Number.isFinite)) addRow(triangle, row);
  }
  const rows = triangle.slice(0, -1);
  const powers = solveUpper(
    rows.map((row) => row.slice(0, -1)),
    rows.map((row) => row[free.length]),
  );
  const stretched = (factor: number): number[] =>
    theta.map((value, j) => (value === 0 ? 0 : value * factor ** powers[free.indexOf(j)]));

  if (!powers.every(Number.isFinite)) return undefined;
  const doubled = model.curve(stretched(2));
  const tolerance = 1e-6 * Math.max(...settings.map((u) => Math.abs(curve.mean(u))));
  return settings.every((u) => Math.abs(doubled.mean(2 * u) - curve.mean(u)) <= tolerance)
    ? stretched
    : undefined;
}
