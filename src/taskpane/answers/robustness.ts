import type { Cells } from "../../functions/cells/cell";
import { asTable, Call, numberAt, unlessRefused, type Run } from "../calls/calls";
import { stretcher } from "../curves/stretch";
import { designCells, type Allocation } from "../input/allocation";
import { spaced } from "../input/spacing";
import type { Point } from "../plots/series";
import { gridOf, viewOf } from "../plots/view";
import { blockOf, filledRows, without, type Facts } from "../state/facts";
import type { Judged } from "./compare";
import { planOf, worthOf } from "./plan";

export interface Fared {
  readonly role: "plan" | "sure" | "own";
  /** Its efficiency against the true peak, or against the stretch where there is no peak. */
  readonly points: readonly Point[];
  /** Over the parameters' ranges, where there are any. */
  readonly overall?: number;
}

export interface Robustness {
  readonly hasPeak: boolean;
  readonly designs: readonly Fared[];
}

const POSITIONS = 21;
/** The curve is stretched and shrunk by up to this factor. */
const REACH = 4;

export function hasDoubt(study: Facts): boolean {
  return filledRows(study, "Parameter").some((row) => row.length > 2);
}

/** How the plan fares if the guess is wrong, beside the plan that takes it as right and the user's own design. */
export async function judgeRobustness(judged: Judged & { own?: Allocation }, run: Run): Promise<Robustness> {
  const { study, family, guess } = judged;
  const at = (theta: readonly number[]): Facts => ({
    ...without(study, "Correlation"),
    Parameter: family.names.map((name, j) => [name, theta[j]]),
  });
  const doubted = hasDoubt(study);
  const entries: [Fared["role"], Allocation | undefined][] = [
    ["sure", doubted ? await planOf(at(guess.curve.theta), run) : undefined],
    ["plan", judged.design],
    ["own", judged.own],
  ];

  const lone = guess.limits.length === 1;
  const peak = (lone && guess.curve.peak(guess.limits[0])?.position) || 0;
  const stretched = lone && stretcher(family.model, guess.curve, gridOf(viewOf(guess), 40));
  const designs: Fared[] = [];
  for (const [role, design] of entries) {
    if (!design) continue;
    const points: Point[] = [];
    for (const factor of stretched ? spaced(1 / REACH, REACH, POSITIONS, true) : []) {
      // Stretching may carry a pole into the interval. The line then stops short.
      const block = stretched && blockOf(at(stretched(factor)));
      const table = await unlessRefused(run(new Call<Cells>("IQASSESS", [designCells(design), block])));
      const y = table === undefined ? undefined : numberAt(asTable(table), "Overall");
      if (y !== undefined) points.push({ x: factor * (peak > 0 ? peak : 1), y });
    }
    designs.push({
      role,
      points,
      overall: doubted ? (await worthOf({ design, study }, run)).overall : undefined,
    });
  }
  return { hasPeak: peak > 0, designs };
}
