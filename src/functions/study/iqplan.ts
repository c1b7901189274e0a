import { InputError, say } from "../../core/errors";
import { planBudget } from "../../core/study/budget";
import { inRuns, pooled } from "../../core/study/designs";
import { planShares } from "../../core/study/plan";
import { cautionIfUnfit } from "../../core/study/precision";
import type { Study } from "../../core/study/study";
import type { Cells } from "../cells/cell";
import { designTable } from "../cells/design";
import { worksheetFunction } from "../define";
import { withStudy } from "./block";
import { ALLOWED, ENZYME_STUDY, EXISTING, REQUIRED, STUDY } from "./parameters";

export const IQPLAN = worksheetFunction(
  {
    name: "IQPLAN",
    description:
      "Plans a whole experiment from a study block: your aims, your doubts, and what you can do at the bench.",
    returns:
      "A column for each setting, then the runs there, or their share if the study gives no number. No header.",
    example: `=IQPLAN(${ENZYME_STUDY})`,
    parameters: [STUDY, ALLOWED, EXISTING, REQUIRED],
  },
  function (block: Cells, allowed?: Cells, existing?: Cells, required?: Cells): number[][] {
    return withStudy(block, { allowed, existing, required }, (study) => {
      if (!study.budget) requireNoCounts(study);
      const plan = study.budget
        ? planBudget(study, study.budget, this.progress)
        : inRuns(planShares(study, this.progress), 1);
      cautionIfUnfit(study, pooled(plan, study.existing));
      return designTable(plan.points, plan.counts);
    });
  },
);

/** Shares cannot be set against a number of runs. */
function requireNoCounts({ existing, required, repeats, checks }: Study): void {
  const [argument] =
    Object.entries({ existing, required, maxRepeats: repeats, checks }).find(([, given]) => given) ?? [];
  if (!argument) return;
  throw new InputError(
    argument,
    say`${[{ term: argument }]} counts whole runs, but the study does not say how many new ones there are.`,
    "Add a row for Runs, Precision or Power.",
  );
}
