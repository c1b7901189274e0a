import { InputError, say, show } from "../../core/errors";
import { contains, intervalOf } from "../../core/points";
import type { Domain, ExactDesign } from "../../core/types";
import type { Cells } from "../cells/cell";
import { readExactDesign } from "../cells/design";
import { isOmitted, rowsOf } from "../cells/number";

/** A line of several zeros is a list of controls. One zero, or a block of them, is how blank cells may arrive. */
function isEmpty(cells: Cells): boolean {
  const rows = rowsOf(cells);
  const isLine = rows.length === 1 || rows.every((row) => row.length === 1);
  return isOmitted(cells) && !(isLine && rows.flat().filter((cell) => cell === 0).length > 1);
}

/** Runs already done. They may lie outside the domain, though a bare 0 below it is a blank. */
export function readExisting(
  cells: Cells,
  domain: Domain,
  settings: readonly string[],
): ExactDesign | undefined {
  if (intervalOf(domain).lower > 0 ? isOmitted(cells) : isEmpty(cells)) return undefined;
  return readExactDesign(cells, {
    argument: "existing",
    settings,
    domain,
    beyond: true,
    onePointServes: () => false,
  });
}

/** Runs that a plan of at `most` so many must hold. A 0 among them is never taken for a blank. */
export function readRequired(
  cells: Cells,
  domain: Domain,
  settings: readonly string[],
  most: number,
): ExactDesign | undefined {
  if (isEmpty(cells)) return undefined;
  const rows = rowsOf(cells);
  const [point, second] = rows[0].map(Number);
  const isPair = settings.length === 1 && rows.length === 1 && rows[0].length === 2 && Number.isFinite(point);
  const mayBeRuns = isPair && Number.isInteger(second) && second >= 1 && second <= most;
  if (mayBeRuns && second > 1 && contains(domain, second)) {
    throw new InputError(
      "required",
      say`{required} could be ${second} runs at ${show(point)}, or the settings ${show(point)} and ${second}.`,
      "List each run in a column, or include a header row such as Setting, Runs.",
    );
  }
  return readExactDesign(cells, { argument: "required", settings, onePointServes: () => mayBeRuns });
}
