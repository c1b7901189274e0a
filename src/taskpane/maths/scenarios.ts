import type { Curve } from "../../core/models/model";
import { addRow, solveUpper, zeroMatrix, zeros } from "../../core/numeric/linear";

export interface Scenario {
  readonly theta: readonly number[];
  readonly weight: number;
}

/** Past this many parameters a full grid of three levels each is too slow to wait for. */
const LARGEST_GRID = 5;

/**
 * Weighted parameter values whose mean is the fit and whose covariance is the fit's, correlations included.
 * With R′R the pilot's information, that covariance is σ²·(R′R)⁻¹, so θ + σ·R⁻¹z has it when z is standard.
 */
export function fitScenarios(
  curve: Curve,
  settings: readonly number[],
  variance: number,
  sigma: number,
): Scenario[] {
  const size = curve.theta.length;
  const triangle = zeroMatrix(size, size);
  const gradient = zeros(size);
  for (const u of settings) {
    curve.gradient(u, gradient);
    const scale = variance === 0 ? 1 : curve.mean(u) ** (-variance / 2);
    if (Number.isFinite(scale)) addRow(triangle, gradient.slice(), scale);
  }
  return standardNodes(size).map(({ theta: z, weight }) => {
    const step = solveUpper(triangle, z);
    return { theta: curve.theta.map((value, j) => value + sigma * step[j]), weight };
  });
}

/** A quadrature of the standard normal distribution: Gauss–Hermite, or else two nodes on each axis. */
function standardNodes(size: number): Scenario[] {
  if (size > LARGEST_GRID) {
    return Array.from({ length: 2 * size }, (_, i) => ({
      theta: zeros(size).map((_, j) => (j === i >> 1 ? (i % 2 ? 1 : -1) * Math.sqrt(size) : 0)),
      weight: 1 / (2 * size),
    }));
  }
  const levels = [
    [-Math.sqrt(3), 1 / 6],
    [0, 2 / 3],
    [Math.sqrt(3), 1 / 6],
  ];
  let nodes: Scenario[] = [{ theta: [], weight: 1 }];
  for (let j = 0; j < size; j++) {
    nodes = nodes.flatMap(({ theta, weight }) =>
      levels.map(([z, w]) => ({ theta: [...theta, z], weight: weight * w })),
    );
  }
  return nodes;
}
