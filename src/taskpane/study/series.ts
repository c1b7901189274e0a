import { LIMITS } from "../../core/limits";
import { evenlySpaced, serialDilution } from "../maths/spacing";
import { FieldError } from "./problems";
import { requiredNumber } from "./typed";

/** A series of settings, as the user typed its description. */
export interface Series {
  readonly kind: "even" | "dilution";
  readonly from: string;
  readonly to: string;
  readonly factor: string;
  readonly count: string;
}

/** A problem's `part` is the key of the entry at fault. */
export function readSeries(series: Series): number[] {
  const read = (part: keyof Series, valid: (value: number) => boolean, message: string): number => {
    const value = requiredNumber("design", series[part], message, part);
    if (!valid(value)) throw new FieldError({ field: "design", part, message });
    return value;
  };
  const count = read(
    "count",
    (value) => Number.isInteger(value) && value >= 2 && value <= LIMITS.allowed,
    `Enter a whole number from 2 to ${LIMITS.allowed.toLocaleString("en-US")}.`,
  );
  if (series.kind === "dilution") {
    const top = read("to", (value) => value > 0, "Enter a number above 0.");
    return serialDilution(
      top,
      read("factor", (value) => value > 1, "Enter a number above 1."),
      count,
    );
  }
  const from = read("from", Number.isFinite, "Enter a number.");
  return evenlySpaced(
    from,
    read("to", (value) => value > from, "Enter a number above the first."),
    count,
  );
}
