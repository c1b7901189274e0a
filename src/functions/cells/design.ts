import { InputError, say, term } from "../../core/errors";
import { LIMITS, requireWithin } from "../../core/limits";
import { comparePoints, coordinatesOf, intervalsOf } from "../../core/points";
import type { Design, Domain, ExactDesign, Point } from "../../core/types";
import type { Cells } from "./cell";
import { readTable } from "./describe";
import { asOnePoint, entriesOf, pointAt, type DesignRules } from "./entries";
import { settingsIn } from "./table/column";

export type { DesignRules };

/** A design as the user gave it. */
export interface GivenDesign extends Design {
  /** The runs at each point, where the design lists points or whole counts and not weights. */
  readonly counts?: readonly number[];
  /** The sum of `counts`. */
  readonly runs?: number;
}

function namesOf({ settings, domain }: DesignRules): readonly string[] | undefined {
  if (settings) return settings === "any" ? undefined : settings;
  return domain && intervalsOf(domain).length > 1 ? intervalsOf(domain).map((_, k) => `x${k + 1}`) : ["u"];
}

/** Reads points, or points with weights or counts, in columns or rows. */
export function readDesign(cells: Cells, rules: DesignRules = {}): GivenDesign {
  const { argument = "design", domain, beyond, overrides } = rules;
  const columns = readTable("design", argument, cells, {
    settings: namesOf(rules),
    domain: beyond ? undefined : domain,
    overrides,
  });
  const entries = asOnePoint(cells, columns, rules) ?? entriesOf(columns, rules);
  if (entries.length === 0) {
    const cause = say`${term(argument)} has no point with a weight above 0.`;
    throw new InputError(argument, cause, "Give settings, and their weights or runs if you wish.");
  }
  const points: Point[] = [];
  const amounts: number[] = [];
  for (const [point, amount] of entries.sort((a, b) => comparePoints(a[0], b[0]))) {
    if (points.length > 0 && comparePoints(point, points.at(-1)!) === 0)
      amounts[amounts.length - 1] += amount;
    else {
      points.push(point);
      amounts.push(amount);
    }
  }
  const total = amounts.reduce((sum, amount) => sum + amount, 0);
  if (total === Infinity) {
    throw new InputError(argument, say`${term(argument)} has weights too large to add.`, "Scale them down.");
  }
  const weights = amounts.map((amount) => amount / total);
  const whole = entries.every(([, amount]) => Number.isInteger(amount));
  return whole ? { points, weights, counts: amounts, runs: total } : { points, weights };
}

/** Reads a design that must be in whole runs. */
export function readExactDesign(cells: Cells, rules: DesignRules = {}): ExactDesign {
  const { argument = "design" } = rules;
  const { points, counts, runs } = readDesign(cells, rules);
  if (!counts || !runs) {
    const cause = say`${term(argument)} has weights, not whole runs.`;
    throw new InputError(argument, cause, "Give counts; IQROUND makes them.");
  }
  requireWithin(argument, runs, LIMITS.runs, "runs");
  return { points, counts };
}

/** Reads the points that may be used: distinct, ascending, and all in the domain if there is one. */
export function readAllowed(
  cells: Cells,
  domain: Domain | undefined,
  rules: Pick<DesignRules, "argument" | "settings" | "overrides"> = {},
): Point[] {
  const { argument = "allowed", overrides } = rules;
  const settings = namesOf({ ...rules, domain }) ?? ["u"];
  const columns = settingsIn(readTable("list", argument, cells, { settings, domain, overrides }));
  const lists = settings.length > 1 ? [columns] : columns.map((column) => [column]);
  const points = lists
    .flatMap((axes) => axes[0].values.map((_, i) => pointAt(axes, i, { domain })))
    .filter((point) => point !== undefined);
  if (points.length === 0) {
    throw new InputError(
      argument,
      say`${term(argument)} has no setting within the limits.`,
      "Give the settings you can run.",
    );
  }
  requireWithin(argument, points.length, LIMITS.allowed, "settings");
  return points
    .sort(comparePoints)
    .filter((point, i) => i === 0 || comparePoints(point, points[i - 1]) !== 0);
}

/** Points beside their weights or runs, as every function returns a design. */
export function designTable(points: readonly Point[], amounts: readonly number[]): number[][] {
  return points.map((point, i) => [...coordinatesOf(point), amounts[i]]);
}
