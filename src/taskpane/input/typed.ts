import {
  inThousands,
  isBlank,
  parseNumber,
  spellingOf,
  type DecimalMark,
} from "../../functions/cells/number";
import { inLocale, localMark } from "../format";
import type { Value } from "../state/facts";

/** The number that text spells in a locale, by default the workbook's, as a function reads it. Other text stays. */
export function readValue(text: string, mark?: DecimalMark): Value {
  if (isBlank(text)) return null;
  const value = inLocale(() => parseNumber(text), mark);
  return typeof value === "number" ? value : text;
}

/** The same for text typed just now, which can only be in the workbook's locale: there "1.125" may be 1125. */
export function readTyped(text: string): Value {
  const spelling = spellingOf(text);
  return spelling?.open && spelling.mark === "." && localMark() === ","
    ? inThousands(spelling.value)
    : readValue(text);
}

export const isUnlimited = (value: Value): boolean =>
  value === null || (typeof value === "string" && /^\s*(inf|infinity|∞)?\s*$/i.test(value));
