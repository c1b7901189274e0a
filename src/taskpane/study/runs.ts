import { LIMITS } from "../../core/limits";
import { coordinate } from "../../core/points";
import type { Interval } from "../../core/types";
import type { Cells } from "../../functions/cells/cell";
import { readAllowed, readExactDesign } from "../../functions/cells/design";
import { isBlank } from "../../functions/cells/number";
import type { PaneState } from "../state/state";
import type { Fit } from "./fit";
import { pastedDesign, pastedList } from "./pasted";
import { refuse } from "./problems";
import { methodOf, type Allocation, type Question } from "./question";
import { optionalNumber, percentage, waitFor, wholeNumber } from "./typed";

const MOST_CHECKS = 20;

/** What the bench can do. */
export interface Bench {
  /** The number of new runs, or the power that they must reach. */
  readonly size: { readonly runs: number } | { readonly power: number };
  readonly alpha: number;
  readonly sigma?: number;
  readonly allowed?: readonly number[];
  readonly existing: Allocation;
  readonly maxRepeats?: number;
  readonly checks: number;
  readonly checkRepeats: number;
}

export function readBench(typed: PaneState["runs"], question: Question, fit?: Fit): Bench {
  const { interval } = question.guess;
  const size =
    typed.size === "runs"
      ? { runs: wholeNumber("runs", typed.count, 1, LIMITS.runs) }
      : { power: percentage("power", typed.power) };
  const sigma = optionalNumber("sigma", typed.sigma) ?? fit?.sigma;
  if (sigma === undefined && "power" in size) waitFor("sigma", "Enter the noise: the power depends on it.");
  if (sigma !== undefined && sigma <= 0) refuse("sigma", "Enter a number above 0.");
  const checks = isBlank(typed.checks) ? 0 : wholeNumber("checks", typed.checks, 0, MOST_CHECKS);
  const checkRepeats = checks > 0 ? wholeNumber("checkRepeats", typed.checkRepeats, 1, LIMITS.runs) : 1;

  // Only IQEXACT can build on earlier runs or keep to a cap. The Runs step says so where it is not in use.
  const searched = methodOf(question) === "local";
  const capped = searched && !isBlank(typed.maxRepeats);
  const maxRepeats = capped ? wholeNumber("maxRepeats", typed.maxRepeats, 1, LIMITS.runs) : undefined;
  if (maxRepeats !== undefined && isBlank(typed.allowed))
    refuse("maxRepeats", "A cap needs a list of the settings that you can run. Give one above.");
  if (maxRepeats !== undefined && checkRepeats > maxRepeats) {
    refuse("checkRepeats", `That is more than your cap of ${maxRepeats} at one setting.`);
  }
  return {
    size,
    alpha: percentage("alpha", typed.alpha),
    sigma,
    allowed: isBlank(typed.allowed)
      ? undefined
      : readAllowed(pastedList("allowed", typed.allowed), interval).map((point) => coordinate(point, 0)),
    existing: searched ? readExisting(typed.existing, interval) : [],
    maxRepeats,
    checks,
    checkRepeats,
  };
}

/** As the `allowed` argument, where the number 0 could be taken for a blank. */
export function allowedCells(settings: readonly number[]): Cells {
  return settings.map((u) => [u === 0 ? "0" : u]);
}

function readExisting(text: string, interval: Interval): Allocation {
  if (isBlank(text)) return [];
  const rules = { argument: "existing", domain: interval, onePointServes: () => false };
  const { points, counts } = readExactDesign(pastedDesign("existing", text), rules);
  return points.map((point, i) => [coordinate(point, 0), counts[i]]);
}
