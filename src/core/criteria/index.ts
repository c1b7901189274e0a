import { A } from "./a";
import { C } from "./c";
import { CE } from "./ce";
import type { Criterion } from "./criterion";
import { D } from "./d";
import { D1 } from "./d1";
import { DS } from "./ds";
import { E } from "./e";
import { I } from "./i";
import { PEAK } from "./peak";

/** Every criterion, in the order that lists show them. The first is the default. */
export const CRITERIA: readonly Criterion[] = [D, E, D1, CE, C, PEAK, DS, A, I];

const BY_NAME = new Map(CRITERIA.map((criterion) => [criterion.name, criterion]));

/** The criterion that text such as "d1" or "D-optimal" names. */
export function findCriterion(text: string): Criterion | undefined {
  return (
    BY_NAME.get(text) ??
    BY_NAME.get(
      text
        .normalize("NFKC")
        .toUpperCase()
        .replace(/[\s_\-‐‑–—−]/g, "")
        .replace(/OPT(IMAL(ITY)?)?$/, ""),
    )
  );
}
