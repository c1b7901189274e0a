import { caution } from "../../../core/context";
import { say, term, type InputError } from "../../../core/errors";
import { contains, intervalsOf } from "../../../core/points";
import type { Domain } from "../../../core/types";
import { assign, leaveOut, nameOf, refusal, type Column } from "./column";
import { mayNumberRows } from "./labelling";
import {
  areConsecutive,
  areCounts,
  areLikelyAmounts,
  areShares,
  ascends,
  distinct,
  hasRepeats,
  isSorted,
  least,
  LIKELY_REPEATS,
  most,
  present,
  recurs,
} from "./series";
import { isUnit } from "./token";

/** A design with one column more than it has settings, and no header that says which column is the odd one. */

/** Runs at one setting: what is usual, and what is less likely than a response. */
const [USUAL_REPEATS, UNLIKELY_REPEATS] = [6, 200];
/** Runs at two settings seldom differ by more than this factor. */
const UNEVEN = 4;

const isUneven = (values: readonly number[]): boolean =>
  most(values) > UNEVEN * least(values.filter(Boolean));

/** True for a unit that runs and shares cannot have. A few "(head)" are runs all the same. */
export function isMeasured({ unit, values }: Column): boolean {
  if (/^(|%|n|no\.?|#|x|×|-|(run|rep|time|count|share).*)$/i.test(unit)) return false;
  return isUnit(unit) || !areLikelyAmounts(present(values));
}

/** True for a last column that is less like runs or weights than like one more setting. */
function areLikelySettings(values: readonly number[], domain?: Domain): boolean {
  const limits = domain && intervalsOf(domain).at(-1)!;
  if (distinct(values) < 2 || (limits && !values.every((value) => contains(limits, value)))) return false;
  if (!areCounts(values))
    return !areShares(values) && (most(values) > 1 || (limits !== undefined && limits.upper <= 2));
  const highest = most(values);
  if (highest > LIKELY_REPEATS && limits && limits.upper < Infinity) return true;
  return highest > USUAL_REPEATS && (isUneven(values) || highest === limits?.upper);
}

/** Weights need not add up to anything, but typed ones are few or round, and responses are all different. */
export function areLikelyResponses(values: readonly number[]): boolean {
  if (areShares(values) || distinct(values) <= 2) return false;
  if (!areCounts(values))
    return !values.every((value) => Number.isInteger(2 * value) && value <= LIKELY_REPEATS);
  if (values.every((value) => value % 50 === 0)) return false;
  return most(values) > UNLIKELY_REPEATS || (least(values) > LIKELY_REPEATS && distinct(values) > 3);
}

function doubt(column: Column, readings: string): InputError {
  const remedy = 'Head the columns, as in "Dose" and "Runs", or give only the settings.';
  return refusal(column, `has a column ${nameOf(column)}, which could ${readings}`, remedy);
}

/** Settles a first column that numbers the runs or counts them. False if there is no sign that it does. */
function assignFirst(open: readonly Column[], domain?: Domain): boolean {
  const [first, last] = [open[0], open.at(-1)!];
  if (first.role || first.hints.has("setting") || isMeasured(first)) return false;
  const [firsts, lasts] = [present(first.values), present(last.values)];
  const named = last.hints.has("setting") || last.role === "setting";
  const isSerial = mayNumberRows(first) && (ascends(firsts) || hasRepeats(lasts));
  if (isSerial && (isMeasured(last) || !areShares(lasts) || (open.length > 2 && areCounts(lasts)))) {
    const upper = domain && intervalsOf(domain).at(-1)!.upper;
    const likely = areLikelySettings(lasts, domain);
    const fillsDomain = upper !== undefined && (most(lasts) === upper || firsts.length > upper);
    const recur = hasRepeats(lasts) && distinct(lasts) > 1;
    const isRunSheet =
      recur && (isMeasured(last) || (likely && (fillsDomain || isUneven(lasts)) && !areCounts(lasts)));
    if (
      named ||
      isRunSheet ||
      (open.length > 2 && (firsts.length > USUAL_REPEATS || distinct(open[1].values) < firsts.length))
    )
      leaveOut(first, "numbers the runs");
    else if (
      isMeasured(last) ||
      (likely && (recur || ascends(lasts) || areCounts(lasts))) ||
      (last.header !== "" && ascends(lasts))
    ) {
      throw doubt(first, "be settings or number the runs");
    }
    return first.role !== undefined;
  }
  if (open.length > 2 && !last.role) return false;
  const recur = recurs(firsts);
  if (
    areLikelyAmounts(firsts) &&
    (((last.hints.has("sureSetting") || last.role) && !areConsecutive(firsts, 1)) ||
      (recur && (named || (isMeasured(last) && ascends(lasts)))))
  ) {
    assign(first, "amount", "Stands before the settings");
    return true;
  }
  const isDisorderly = recur || (!isSorted(firsts) && areLikelySettings(lasts, domain));
  if (
    named ||
    (lasts.length > 2 && areLikelyAmounts(firsts) && isDisorderly && ascends(lasts) && !areShares(lasts))
  ) {
    throw doubt(first, "be settings or their runs");
  }
  return false;
}

/** Finds the odd one among these columns. With no sign against it, the last holds the runs or weights. */
export function assignSpare(open: readonly Column[], isNumbered: boolean, domain?: Domain): void {
  if (assignFirst(open, domain)) return;
  const last = open.at(-1)!;
  const values = present(last.values);
  if (last.role)
    throw doubt(
      open.find(({ role }) => !role)!,
      "be runs or another setting",
    );
  if (last.hints.has("setting")) throw doubt(last, "be runs or another setting");
  if (isMeasured(last)) return leaveOut(last, "has a unit, so it holds no runs");
  const points = open[0].values.map((_, i) =>
    open
      .slice(0, -1)
      .map(({ values }) => values[i])
      .join(),
  );
  const isRunARow = isNumbered && hasRepeats(points);
  if (
    (isRunARow && !areLikelyAmounts(values)) ||
    (isNumbered && last.header !== "" && values.length < last.values.length)
  )
    return leaveOut(last, "holds responses, not runs");
  if (isRunARow || (areLikelyResponses(values) && last.header !== "")) {
    throw doubt(last, "be weights or responses");
  }
  if (areLikelyResponses(values)) {
    const cause = say`The last column of ${term(last.argument)} is read as runs or weights.`;
    caution(cause, "If it holds responses, leave it out.", last.argument);
  }
  assign(last, "amount", "Follows the settings");
}
