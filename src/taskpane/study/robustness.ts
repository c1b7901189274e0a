import { spaced } from "../maths/spacing";
import { stretcher } from "../maths/stretch";
import { gridOf, viewOf } from "../maths/view";
import type { Point } from "../plots/Plot";
import { Call, rowOf, unlessRefused, type Run } from "./calls";
import {
  designCells,
  efficiencyOf,
  findBest,
  inputsOf,
  methodOf,
  restOf,
  type Allocation,
  type Question,
} from "./question";
import { NO_DOUBT } from "./doubt";

export interface Judged {
  readonly role: "local" | "robust" | "own";
  /** Its efficiency against the true peak, or against the stretch where there is no peak. */
  readonly points: readonly Point[];
  /** Its lowest efficiency over the user's range of parameters, where they gave one. */
  readonly lowest?: number;
}

export interface Robustness {
  readonly hasPeak: boolean;
  readonly designs: readonly Judged[];
}

const POSITIONS = 21;

/** How the designs fare if the guess is wrong. */
export async function judgeRobustness(
  { question, best, own }: { question: Question; best: Allocation; own?: Allocation },
  run: Run,
): Promise<Robustness> {
  const { guess, doubt } = question;
  const method = methodOf(question);
  const inputs = inputsOf(question);
  const robust = method !== "local" && method !== "compound";
  const entries: [Judged["role"], Allocation | undefined][] = [
    ["local", robust ? await findBest({ ...question, doubt: NO_DOUBT }, run) : best],
    ["robust", robust ? best : undefined],
    ["own", own],
  ];

  const peak = guess.curve.peak(guess.interval)?.position ?? 0;
  const stretched = stretcher(guess.model, guess.curve, gridOf(viewOf(guess), 40));
  const reach = Math.max(4, doubt.kind === "factor" ? doubt.amount : 0);
  const designs: Judged[] = [];
  for (const [role, design] of entries) {
    if (!design) continue;
    const points: Point[] = [];
    for (const factor of stretched ? spaced(1 / reach, reach, POSITIONS, true) : []) {
      // Stretching may carry a pole into the interval. The line then stops short.
      const y = await unlessRefused(efficiencyOf(design, { ...inputs, theta: stretched?.(factor) }, run));
      if (y !== undefined) points.push({ x: factor * (peak > 0 ? peak : 1), y });
    }
    const overBox = new Call("IQROBUSTNESS", [
      designCells(design),
      inputs.low,
      inputs.high,
      ...restOf(inputs),
    ]);
    const table = robust && inputs.low ? await unlessRefused(run(overBox)) : undefined;
    designs.push({ role, points, lowest: table === undefined ? undefined : rowOf(table, /^lowest/i)[0] });
  }
  return { hasPeak: peak > 0, designs };
}
