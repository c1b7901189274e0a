import { checkpoint } from "../context";
import { sum, zeros, type Vector } from "../numeric/linear";

/** Frequencies tried for each cycle over the range. A peak is about one cycle wide. */
const OVERSAMPLING = 5;

/**
 * The highest peaks of the Lomb–Scargle periodogram, as cycles over the range, from below 1 to `most`.
 * `places` run from 0 to 1.
 */
export function strongestCycles(
  places: Vector,
  values: Vector,
  weights: Vector,
  most: number,
  count: number,
): number[] {
  const steps = Math.ceil(most * OVERSAMPLING) + 1;
  const [byCos, bySin, cosines, mixed] = [0, 1, 2, 3].map(() => zeros(steps));
  places.forEach((place, i) => {
    checkpoint();
    const angle = (2 * Math.PI * place) / OVERSAMPLING;
    const [turnCos, turnSin, weight, value] = [Math.cos(angle), Math.sin(angle), weights[i], values[i]];
    for (let k = 0, cos = 1, sin = 0; k < steps; k++) {
      byCos[k] += weight * value * cos;
      bySin[k] += weight * value * sin;
      cosines[k] += weight * cos * cos;
      mixed[k] += weight * cos * sin;
      const turned = cos * turnCos - sin * turnSin;
      sin = sin * turnCos + cos * turnSin;
      cos = turned;
    }
  });
  const total = sum(weights);
  // The ridge keeps the power finite where the sine vanishes at every place.
  const ridge = total * Math.sqrt(Number.EPSILON);
  const power = byCos.map((c, k) => {
    const [s, cc, ss, cs] = [bySin[k], cosines[k] + ridge, total - cosines[k] + ridge, mixed[k]];
    return k === 0 ? 0 : (c * c * ss - 2 * c * s * cs + s * s * cc) / (cc * ss - cs * cs);
  });
  return power
    .map((_, k) => k)
    .filter((k) => k > 0 && power[k] >= power[k - 1] && power[k] >= (power[k + 1] ?? 0))
    .sort((a, b) => power[b] - power[a])
    .slice(0, count)
    .map((k) => k / OVERSAMPLING);
}
