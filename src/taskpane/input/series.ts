import { LIMITS } from "../../core/limits";
import { refuse } from "../messages/problems";
import type { Value } from "../state/facts";
import { evenlySpaced, serialDilution } from "./spacing";

/** A series of settings, as the user described it. */
export interface Series {
  readonly kind: "even" | "dilution";
  readonly from: Value;
  readonly to: Value;
  readonly factor: Value;
  readonly count: Value;
  /** A dilution series ends in a control at 0. */
  readonly control: boolean;
}

export function readSeries({ kind, from, to, factor, count, control }: Series): number[] {
  const read = (value: Value, valid: (value: number) => boolean, message: string): number =>
    typeof value === "number" && valid(value) ? value : refuse("own", message);
  const size = read(
    count,
    (value) => Number.isInteger(value) && value >= 2 && value <= LIMITS.allowed,
    `A series has from 2 to ${LIMITS.allowed} settings.`,
  );
  if (kind === "dilution") {
    const top = read(to, (value) => value > 0, "Enter a highest setting above 0.");
    const by = read(factor, (value) => value > 1, "Dilute by a number above 1.");
    return [...(control ? [0] : []), ...serialDilution(top, by, size)];
  }
  const first = read(from, Number.isFinite, "Enter the first setting.");
  return evenlySpaced(
    first,
    read(to, (value) => value > first, "Enter a last setting above the first."),
    size,
  );
}
