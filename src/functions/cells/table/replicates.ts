import { caution, checkpoint } from "../../../core/context";
import { say, term } from "../../../core/errors";
import { dot, sum } from "../../../core/numeric/linear";
import { assign, leaveOut, nameOf, refusal, type Column } from "./column";
import { areConsecutive, least, median, most, present, rounding } from "./series";
import { isUnit } from "./token";
import { areSiblings, splitHeader, type Hint } from "./vocabulary";

/** Every column of responses is fitted as a replicate, so those that are none must be found. */

const mean = (values: readonly number[]): number => sum(values) / values.length;
const about = (values: readonly number[], centre: number): number[] => values.map((value) => value - centre);

function deviation(values: readonly number[], lost = 1): number {
  const offsets = about(values, mean(values));
  return Math.sqrt(dot(offsets, offsets) / (values.length - lost));
}

const SUMMARIES: readonly (readonly [string, (values: readonly number[]) => number])[] = [
  ["mean", mean],
  ["sum", sum],
  ["standard deviation", deviation],
  ["standard deviation", (values) => deviation(values, 0)],
  ["standard error", (values) => deviation(values) / Math.sqrt(values.length)],
  ["coefficient of variation", (values) => deviation(values) / mean(values)],
  ["coefficient of variation", (values) => (100 * deviation(values)) / mean(values)],
];
/** Fewer rows than this agree or differ by chance too often. */
const FEWEST_ROWS = 3;
/** Summaries stand at the end of a table; only so many columns are tried, which keeps the work linear. */
const MOST_SUMMARIES = 6;

/** A summary shown to three significant digits is this near to its true value, in proportion. */
const THREE_DIGITS = 0.005;

/** The summary of the `replicates` that a column is, to the digits that they all show. */
function summaryIn({ values }: Column, replicates: readonly Column[]): string | undefined {
  const finest = rounding(present(values)) + rounding(present(replicates[0].values));
  const slackAt = (value: number): number =>
    finest + Math.min(rounding([value]), THREE_DIGITS * Math.abs(value));
  const rows = values
    .map((value, i) => ({ value: value!, beside: present(replicates.map((column) => column.values[i])) }))
    .filter(({ value, beside }) => value !== undefined && beside.length > 1);
  const summary = SUMMARIES.find(([, of]) =>
    rows.every(({ value, beside }) => Math.abs(of(beside) - value) <= slackAt(value)),
  );
  // Replicates that differ by little more than their rounding would match by chance.
  const tells = ({ value, beside }: (typeof rows)[number]): boolean =>
    most(beside) - least(beside) > 8 * slackAt(value);
  return summary && rows.filter(tells).length >= FEWEST_ROWS ? summary[0] : undefined;
}

/** The rows that both columns fill. */
function paired(first: Column, second: Column): [number[], number[]] {
  const both = (_: unknown, i: number): boolean =>
    first.values[i] !== undefined && second.values[i] !== undefined;
  return [present(first.values.filter(both)), present(second.values.filter(both))];
}

/** True if `large` is `factor` times the size of `small`, even without the row where they differ most. */
function isSmaller(small: readonly number[], large: readonly number[], factor: number): boolean {
  const excess = large.map((value, i) => Math.abs(value) - factor * Math.abs(small[i]));
  return sum(excess) > Math.max(most(excess), 0);
}

const differInSize = (a: readonly number[], b: readonly number[], factor: number): boolean =>
  isSmaller(a, b, factor) || isSmaller(b, a, factor);

/** Replicates are not twice each other's size, five times as steep, or opposite in trend. */
const [SIZE, STEEPNESS, OPPOSED] = [2, 5, -0.8];
/** A steady gap is this many standard errors, and this share of the responses. */
const [STEADY, WIDE] = [5, 0.2];

function likeness(first: Column, second: Column): "alike" | "shifted" | "unlike" {
  checkpoint();
  const [a, b] = paired(first, second);
  if (a.length < FEWEST_ROWS) return "alike";
  if (differInSize(a, b, SIZE)) return "unlike";
  if (a.length === FEWEST_ROWS) return "alike";
  const [x, y] = [about(a, mean(a)), about(b, mean(b))];
  if (differInSize(about(a, median(a)), about(b, median(b)), STEEPNESS)) return "unlike";
  if (a.length > 4 && dot(x, y) < OPPOSED * Math.sqrt(dot(x, x) * dot(y, y))) return "unlike";
  const gaps = a.map((value, i) => value - b[i]);
  const gap = Math.abs(mean(gaps));
  const isSteady = gap * Math.sqrt(a.length) > STEADY * deviation(gaps) || least(gaps) * most(gaps) > 0;
  return isSteady && gap > WIDE * mean([...a, ...b].map(Math.abs)) ? "shifted" : "alike";
}

/** A word that every header shares, as in "Mean 1" and "Mean 2", names the response. A blank header continues the last. */
function marked(columns: readonly Column[], hint: Hint): Column[] {
  const headed = columns.filter(({ header }, c) => header !== "" || c === 0);
  return headed.every(({ hints }) => hints.has(hint)) ? [] : columns.filter(({ hints }) => hints.has(hint));
}

function setAsideSummaries(columns: readonly Column[]): void {
  const open = (): Column[] => columns.filter(({ role }) => !role);
  const measured = open().find(({ hints }) => !hints.has("spread"));
  for (const column of marked(open(), "spread")) {
    const isLimit = /ci|lower|upper/i.test(column.header);
    if (
      measured &&
      !isLimit &&
      column.values.length > FEWEST_ROWS &&
      likeness(measured, column) === "alike"
    ) {
      throw refusal(
        column,
        `has a column ${nameOf(column)}, whose values look like a replicate's`,
        "Rename it, or leave it out.",
      );
    }
    leaveOut(column, "holds the scatter, not a replicate");
  }
  const bounds = marked(open(), "bound");
  for (const column of bounds.length > 1 ? bounds : []) leaveOut(column, "holds a limit, not a replicate");
  for (const column of open().slice(2).slice(-MOST_SUMMARIES)) {
    const before = open().slice(0, open().indexOf(column));
    if (column.header && areSiblings(column.header, before[0].header) && /\d/.test(column.header)) continue;
    const summary = summaryIn(column, before);
    if (summary) leaveOut(column, `is the ${summary} of the others`);
  }
  const centres = marked(open(), "centre");
  const others = open().filter(({ hints }) => !hints.has("centre"));
  for (const column of centres) {
    if (likeness(column, others[0]) !== "unlike") leaveOut(column, "sums up the replicates");
    else if (others.length === 1 && open()[0] === column && isSmaller(...paired(others[0], column), SIZE)) {
      leaveOut(others[0], "is small beside the mean, as its scatter would be");
    }
  }
}

/** Responses that stay this near to 1, 2, 3 are replicates of a response that happens to be 1, 2, 3. */
const CLOSE = 0.25;

/** A plate reader's export has the plate's column numbers beside the readings. */
function setAsideCounting(columns: readonly Column[]): void {
  const counts = ({ values }: Column): boolean => areConsecutive(present(values), FEWEST_ROWS + 1);
  const measured = columns.find((column) => !counts(column));
  for (const column of measured ? columns.filter(counts) : []) {
    const [a, b] = paired(column, measured!);
    const isClose = mean(a.map((value, i) => Math.abs(value - b[i]))) < CLOSE && column.header !== "<>";
    if (!isClose) leaveOut(column, "counts up in ones, as column or row numbers do");
  }
}

/** True for a column headed "Time" beside one headed "Rate". Those headed "Day 1" and "Day 2" are replicates. */
export function namesSetting({ hints, header }: Column, other: Column): boolean {
  return (
    hints.has("setting") &&
    !hints.has("response") &&
    !/\d/.test(splitHeader(header).name) &&
    other.hints.has("response")
  );
}

/** Settles which of these columns are replicates. With `blocks`, they are expected to differ. */
export function assignResponses(columns: readonly Column[], blocks: boolean): void {
  const open = (): Column[] => columns.filter(({ role }) => !role);
  if (open().length > 1) setAsideCounting(open());
  if (open().length > 1) setAsideSummaries(open());
  const [first, ...others] = open();
  for (const column of others) {
    const named = first.header !== "" && column.header !== "" && !areSiblings(first.header, column.header);
    const otherUnit =
      named && first.unit !== column.unit && [first, column].every(({ unit }) => isUnit(unit));
    const otherKind = otherUnit || namesSetting(first, column) || namesSetting(column, first);
    const found = otherKind ? "unlike" : likeness(first, column);
    if (found === "alike" || (blocks && found === "shifted")) continue;
    const pair = `columns ${nameOf(first)} and ${nameOf(column)}`.replaceAll("that starts", "starting");
    const declared = first.hints.has("replicate") && column.hints.has("replicate");
    if (!declared && (found === "unlike" || named)) {
      const remedy = 'Give only the measurements or, to pool them, head them "Rep 1", "Rep 2".';
      throw refusal(column, `has ${pair}, which are too unlike to be replicates`, remedy);
    }
    const cause = say`The ${pair} of ${term(column.argument)} differ throughout, but are fitted as replicates.`;
    caution(cause, say`Fit them apart, or as {blocks}.`, column.argument);
    break;
  }
  for (const column of open())
    assign(column, "response", others.length > 0 ? "A replicate" : "Holds responses");
}
