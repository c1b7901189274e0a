import { caution } from "../../core/context";
import { InputError, say, show } from "../../core/errors";
import { LIMITS } from "../../core/limits";
import { dependsOnSetting } from "../../core/models/formula/graph";
import type { Model } from "../../core/models/model";
import { productRule } from "../../core/numeric/distribution";
import { contains, coordinate, domainOf, intervalsOf, pointOf, showPoint } from "../../core/points";
import { pooled } from "../../core/study/designs";
import type { Study } from "../../core/study/study";
import type { Domain, ExactDesign, Point } from "../../core/types";
import type { Cells } from "../cells/cell";
import { readAllowed } from "../cells/design";
import { isBlank, isOmitted } from "../cells/number";
import { readInterval } from "../cells/problem";
import { openLimits, suppliedLimits, type Limits } from "./limits";
import type { Row, Rows } from "./rows";
import { readExisting, readRequired } from "./runLists";

/** The lists that go with a block. Its own Allowed, Existing and Required rows are added to them. */
export interface Lists {
  readonly allowed?: Cells;
  readonly existing?: Cells;
  readonly required?: Cells;
}

/** A multiple of a step may miss by this share of it, as 0.1 × 3 misses 0.3. */
const ROUNDING = 1e-9;

/** Where runs can be made, and those that are already placed. `settings` are the names for a list's header. */
export function readSettings(
  rows: Rows,
  model: Model,
  settings: readonly string[],
  lists: Lists,
): Pick<Study, "domain" | "allowed" | "existing" | "required"> {
  const given = rows.all("Setting");
  const count = model.settings.length;
  if (given.length > 0 && given.length !== count) {
    throw given[given.length - 1].refusal(
      `The study has ${given.length} Setting row${given.length === 1 ? "" : "s"}, but the model has ${count}: ${model.settings.join(", ")}.`,
      "Give a row for each of the model's settings.",
    );
  }
  const mean = model.expression?.().mean;
  const unused = given.find((_, k) => mean && given.length > 1 && !dependsOnSetting(mean, k));
  if (unused)
    throw unused.refusal(
      "The model does not depend on this setting.",
      "Put it in the formula, or delete the row.",
    );
  const limits = model.settings.map((_, k) => (given[k] ? limitsIn(given[k]) : {}));
  const open = domainOf(limits.map(openLimits));
  const listed = [
    ...(isOmitted(lists.allowed) ? [] : readAllowed(lists.allowed, open, { settings })),
    ...rows.all("Allowed").flatMap((row) => allowedIn(row, count).map((point) => inside(row, point, open))),
  ];
  const points = pooled({ points: listed, counts: listed.map(() => 1) }).points;
  const domain = domainOf(
    limits.map((own, k) =>
      suppliedLimits(
        own,
        points.map((point) => coordinate(point, k)),
      ),
    ),
  );
  const step = rows.one("Step");
  const allowed = step ? multiples(step, domain, points) : points.length > 0 ? points : undefined;

  function runsIn(keyword: "Existing" | "Required", list?: ExactDesign): ExactDesign | undefined {
    const all = pooled(
      list,
      ...rows.all(keyword).map((row) => ({
        points: [pointIn(row.taking(count + 1), count)],
        counts: [row.has(count) ? row.count(count, "the runs") : 1],
      })),
    );
    return all.points.length > 0 ? all : undefined;
  }
  const existing = runsIn("Existing", readExisting(lists.existing, domain, settings));
  const most = rows.one("Runs")?.count(0, "the runs") ?? LIMITS.runs;
  const required = runsIn("Required", readRequired(lists.required, domain, settings, most));
  const outside = required?.points.find((point) => !contains(domain, point));
  if (outside === undefined) return { domain, allowed, existing, required };
  throw new InputError(
    "required",
    say`{required} holds ${showPoint(outside)}, outside the limits.`,
    "Widen them in the Setting row, or leave it out.",
  );
}

function limitsIn(row: Row): Limits {
  const [, lower, upper] = row.taking(3).values;
  const interval = row.blamed(() => readInterval(lower, upper), 2);
  const hasUpper = interval.upper < Infinity;
  if (interval.lower > 0 && !row.has(2)) {
    caution(
      `The Setting row's one number, ${show(interval.lower)}, is read as the lower limit.`,
      'Give the upper limit after it, or "Inf".',
    );
  }
  return {
    lower: row.has(1) || (hasUpper && !isBlank(lower)) ? interval.lower : undefined,
    upper: hasUpper ? interval.upper : undefined,
  };
}

function pointIn(row: Row, count: number): Point {
  return pointOf(Array.from({ length: count }, (_, k) => row.number(k, "a setting")));
}

function allowedIn(row: Row, count: number): Point[] {
  if (count > 1) return [pointIn(row.taking(count), count)];
  return row.values.flatMap((cell, n) =>
    row.has(n) || (n === 0 && !isBlank(cell)) ? row.number(n, "a setting") : [],
  );
}

function inside(row: Row, point: Point, domain: Domain): Point {
  if (contains(domain, point)) return point;
  throw row.refusal(
    `${showPoint(point)} is outside the limits.`,
    "Widen them in the Setting row, or leave it out.",
  );
}

/** The settings on a lattice of steps: all within the limits, or those among the ones `listed`. */
function multiples(row: Row, domain: Domain, listed: readonly Point[]): Point[] {
  const intervals = intervalsOf(domain);
  const steps = intervals.map((_, k) => row.taking(intervals.length).positive(k, "a step"));
  const ends = intervals.map(({ lower, upper }, k) => [
    Math.ceil(lower / steps[k] - ROUNDING),
    Math.floor(upper / steps[k] + ROUNDING),
  ]);
  const size = ends.reduce((product, [first, last]) => product * (last - first + 1), 1);
  if (listed.length === 0 && !(size <= LIMITS.allowed)) {
    throw row.refusal(
      `It allows ${show(size)} settings; the limit is ${LIMITS.allowed.toLocaleString("en-US")}.`,
      "Give a longer step, or narrower limits.",
    );
  }
  const along = ([first, last]: number[], k: number): number[] =>
    Array.from({ length: last - first + 1 }, (_, i) =>
      Math.min(
        Math.max(Number(((first + i) * steps[k]).toPrecision(14)), intervals[k].lower),
        intervals[k].upper,
      ),
    );
  const isMultiple = (point: Point): boolean =>
    steps.every(
      (step, k) =>
        Math.abs(coordinate(point, k) / step - Math.round(coordinate(point, k) / step)) <= ROUNDING,
    );
  const points =
    listed.length > 0
      ? listed.filter(isMultiple)
      : productRule(ends.map(along).map((nodes) => ({ nodes, weights: nodes }))).nodes.map(pointOf);
  if (points.length > 0) return points;
  throw row.refusal("No setting that can be run is a multiple of the step.", "Give a shorter step.");
}
