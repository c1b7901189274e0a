import { differentiate } from "./derivative";
import type { Expression } from "./expression";
import { dependsOnSetting, termsOf, type Term } from "./graph";
import { Tape } from "./tape";

/** Waves repeat together if their frequencies are whole multiples of the lowest over this, or a smaller number. */
const LONGEST_BEAT = 12;
/** Frequencies are known to within rounding. */
const ROUNDING = 1e-14;

/**
 * The angular frequencies, if the mean and its `partials` hold a setting only through SIN and COS of straight lines
 * in it. A period that is a parameter fails this, since its partial grows with the setting.
 */
export function frequenciesOf(
  { graph, mean }: Expression,
  partials: readonly Term[],
  axis: number,
): Tape | undefined {
  const drifting = new Set<Term>();
  const angles: Term[] = [];
  for (const term of termsOf([mean, ...partials])) {
    const { operation, operands } = term;
    if (operation === "sin" || operation === "cos")
      angles.push(...operands.filter((angle) => drifting.has(angle)));
    else if (operation === "setting" ? dependsOnSetting(term, axis) : operands.some((a) => drifting.has(a))) {
      drifting.add(term);
    }
  }
  if (angles.length === 0 || [mean, ...partials].some((term) => drifting.has(term))) return undefined;
  // An angle that jumps, or has a corner, has a constant slope on each piece all the same.
  const isPieced = termsOf(angles).some((term) => term.operation === "select" && dependsOnSetting(term));
  const frequencies = differentiate(graph, angles, graph.settingAt(axis));
  return isPieced || frequencies.some((term) => dependsOnSetting(term)) ? undefined : new Tape(frequencies);
}

/** The period that waves of these frequencies share, or Infinity. */
export function commonPeriod(tape: Tape, theta: readonly number[]): number {
  const values = tape.prepare(theta);
  const frequencies = tape.outputs
    .map((place) => Math.abs(values[place]))
    .filter((frequency) => frequency > 0);
  const lowest = Math.min(...frequencies);
  const isWhole = (ratio: number): boolean => Math.abs(ratio - Math.round(ratio)) <= ROUNDING * ratio;
  for (let beat = 1; beat <= LONGEST_BEAT && lowest < Infinity; beat++) {
    if (frequencies.every((frequency) => isWhole((beat * frequency) / lowest)))
      return (2 * Math.PI * beat) / lowest;
  }
  return Infinity;
}
