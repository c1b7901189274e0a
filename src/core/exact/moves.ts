import { DETERMINANT } from "../design/measures/determinant";
import { dot, solveTransposed, zeros, type Rows } from "../numeric/linear";
import type { Tangent } from "./tangent";

/** Below this ratio of determinants a move may leave the design singular, and the update is 0/0. */
const VANISHING = 1e-9;

/**
 * The loss after moving one run from each giver to each taker, in a row for each giver: Fedorov's exchange formula
 * for a determinant, and Woodbury's identity for a trace. Any other measure is bounded from below by the trace along
 * its present axes. Moves that the sensitivities show to be no gain, or that reach the tangent's loss, get Infinity.
 */
export function lossesAfterMoves(
  tangent: Tangent,
  worth: readonly number[],
  givers: readonly number[],
  takers: readonly number[],
): number[][] {
  const { candidates, factors, parts, softness } = tangent;
  const { objective, scenarios } = candidates;
  // Each entry gathers the change in a mean, or else the worst case's excess or its sum of exponentials.
  const isMean = objective.kind === "mean";
  const [start, ceiling] = isMean ? [0, Infinity] : softness > 0 ? [0, 1] : [-Infinity, 0];
  const table = givers.map(() => zeros(takers.length).fill(start));
  const largest = scenarios.reduce((most, { basis }) => Math.max(most, basis.size), 0);
  const [from, to] = [givers.map(() => new Run(largest)), new Run(largest)];
  // The loss is convex, so only a move to a setting of more worth can lower it.
  for (let a = 0; a < givers.length; a++)
    for (let b = 0; b < takers.length; b++)
      if (!(worth[takers[b]] > worth[givers[a]])) table[a][b] = Infinity;
  const open = takers.map((_, b) => b);

  for (const s of isMean ? scenarios.keys() : worstFirst(tangent)) {
    const { goals, vectors } = scenarios[s];
    for (const g of goals) {
      const { measure, span } = objective.goals[g];
      const { rows, loss } = parts[g];
      const size = factors[s].length;
      const isDeterminant = measure === DETERMINANT;
      const [share, excess] = isMean
        ? [objective.shares[g], 0]
        : [0, loss - objective.least[g] - tangent.loss];
      const along = isDeterminant && rows.length === size ? [] : rows;
      givers.forEach((i, a) => from[a].place(factors[s], vectors[i], along));
      candidates.spend(open.length * (1 + givers.length / 2));
      let kept = 0;
      for (let n = 0; n < open.length; n++) {
        const b = open[n];
        to.place(factors[s], vectors[takers[b]], along);
        let isOpen = false;
        for (let a = 0; a < givers.length; a++) {
          const before = table[a][b];
          if (!(before < ceiling)) continue;
          const change = changeOf(from[a], to, size, rows.length, isDeterminant, span !== undefined);
          if (isMean) table[a][b] = before + share * change;
          else if (softness > 0) table[a][b] = before + Math.exp((excess + change) / softness);
          else table[a][b] = Math.max(before, excess + change);
          isOpen ||= table[a][b] < ceiling;
        }
        if (isOpen) open[kept++] = b;
      }
      open.length = kept;
    }
  }
  for (const row of table) {
    for (let b = 0; b < row.length; b++) {
      const change = !(row[b] < ceiling)
        ? Infinity
        : isMean || softness === 0
          ? row[b]
          : softness * Math.log(row[b]);
      row[b] = tangent.loss + change;
    }
  }
  return table;
}

/** Most moves then fall at the first goal or two. */
function worstFirst({ candidates: { objective, scenarios }, parts }: Tangent): number[] {
  const least = objective.kind === "worst" ? objective.least : [];
  const worst = scenarios.map(({ goals }) => Math.max(...goals.map((g) => parts[g].loss - least[g])));
  return worst.map((_, s) => s).sort((a, b) => worst[b] - worst[a]);
}

/** One run as a design sees it. */
class Run {
  /** z = R′⁻¹f, and its products with a goal's rows. */
  readonly whitened: number[];
  readonly along: number[];
  /** The squared lengths of those two. */
  variance = 0.5;
  sensitivity = 0.5;

  constructor(size: number) {
    [this.whitened, this.along] = [zeros(size), zeros(size)];
  }

  place(factor: Rows, vector: readonly number[], rows: Rows): void {
    const { whitened, along } = this;
    solveTransposed(factor, vector, whitened);
    let variance = 0;
    let sensitivity = 0;
    for (let k = 0; k < vector.length; k++) variance += whitened[k] * whitened[k];
    for (let k = 0; k < rows.length; k++) sensitivity += (along[k] = dot(rows[k], whitened)) * along[k];
    this.variance = variance;
    this.sensitivity = sensitivity;
  }
}

/** The change in one goal's log loss, which has `count` rows, when the run `from` gives way to the run `to`. */
function changeOf(
  from: Run,
  to: Run,
  size: number,
  count: number,
  isDeterminant: boolean,
  isPartial: boolean,
): number {
  let product = 0;
  for (let k = 0; k < size; k++) product += from.whitened[k] * to.whitened[k];
  const kept = 1 - from.variance;
  const gained = 1 + to.variance;
  const ratio = kept * gained + product * product;
  if (isDeterminant && count === size) return ratio > 0 ? -Math.log(ratio) / size : Infinity;
  // A singular design may still estimate part of the parameters, so the tangent's bound stands in.
  if (!(ratio > VANISHING)) return isPartial ? from.sensitivity - to.sensitivity : Infinity;
  let cross = 0;
  for (let k = 0; k < count; k++) cross += from.along[k] * to.along[k];
  if (isDeterminant) {
    // The determinant for the parameters of interest is that of all, over that of the others.
    const others =
      (kept + count * from.sensitivity) * (gained - count * to.sensitivity) + (product - count * cross) ** 2;
    return Math.log(others / ratio) / count || 0;
  }
  const change = (gained * from.sensitivity - kept * to.sensitivity - 2 * product * cross) / ratio;
  return change > -1 ? Math.log(1 + change) : from.sensitivity - to.sensitivity;
}
