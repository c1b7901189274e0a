import { LIMITS } from "../../core/limits";
import { coordinatesOf } from "../../core/points";
import type { Domain } from "../../core/types";
import { describeTable, type Kind, type TableDescription } from "../../functions/cells/describe";
import { readAllowed, readDesign, readExactDesign } from "../../functions/cells/design";
import { asPasted, splitPasted } from "../../functions/cells/paste";
import { inLocale, localMark } from "../format";
import { refuse } from "../messages/problems";
import type { Row, Value } from "../state/facts";
import type { Pasted } from "../state/state";
import type { Allocation } from "./allocation";
import type { Grid } from "./selection";

/** What a table is read against. */
export interface Frame {
  /** The settings' names. */
  readonly settings: readonly string[];
  readonly domain?: Domain;
  readonly binomial?: boolean;
}

export function pastedFrom(grid: Grid): Pasted {
  return { text: asPasted(grid), mark: localMark(), overrides: {} };
}

export function reading<T>(
  argument: string,
  { text, mark, overrides }: Pasted,
  read: (cells: string[][]) => T,
): T {
  return inLocale(() => read(splitPasted(text, argument, overrides.decimalMark)), mark);
}

export function gridOf(pasted: Pasted): string[][] {
  return reading("pilot", pasted, (cells) => cells);
}

/** What each column of a table is taken for. */
export function described(kind: Kind, pasted: Pasted, frame: Frame): TableDescription {
  const { overrides } = pasted;
  return reading("pilot", pasted, (cells) => describeTable(kind, "pilot", cells, { ...frame, overrides }));
}

/** The user's own design, run `repeats` times over if it is in whole runs. */
export function readOwn(design: Pasted, repeats: Value, { settings, domain }: Frame): Allocation {
  const { overrides } = design;
  const { points, weights, counts, runs } = reading("design", design, (cells) =>
    readDesign(cells, { settings, domain, overrides, onePointServes: () => false }),
  );
  if (!counts || !runs) return points.map((point, i) => [...coordinatesOf(point), weights[i]]);
  const [times, most] = [repeats ?? 1, Math.max(1, Math.floor(LIMITS.runs / runs))];
  if (typeof times !== "number" || !Number.isInteger(times) || times < 1 || times > most)
    refuse("own", `Repeat your design a whole number of times, from 1 to ${most}.`);
  return points.map((point, i) => [...coordinatesOf(point), counts[i] * times]);
}

/** So many allowed values of a lone setting fit on a row of the block. */
const ALLOWED_PER_ROW = 5;

/** A list as the rows of the study that state it. */
export function readRows(
  keyword: "Allowed" | "Existing",
  pasted: Pasted,
  { settings, domain }: Frame,
): Row[] {
  const { overrides } = pasted;
  if (keyword === "Existing") {
    const rules = {
      argument: "existing",
      settings,
      domain,
      overrides,
      beyond: true,
      onePointServes: () => false,
    };
    const { points, counts } = reading("existing", pasted, (cells) => readExactDesign(cells, rules));
    return points.map((point, i) => [...coordinatesOf(point), counts[i]]);
  }
  const points = reading("allowed", pasted, (cells) =>
    readAllowed(cells, undefined, { settings, overrides }),
  );
  if (settings.length > 1) return points.map(coordinatesOf);
  return Array.from({ length: Math.ceil(points.length / ALLOWED_PER_ROW) }, (_, i) =>
    points.slice(i * ALLOWED_PER_ROW, (i + 1) * ALLOWED_PER_ROW).flatMap(coordinatesOf),
  );
}
