import { gridOf, viewOf, type View } from "../maths/view";
import type { Point } from "../plots/Plot";
import { asNumbers, Call, unlessRefused, type Run } from "./calls";
import { NO_DOUBT } from "./doubt";
import {
  designCells,
  findBest,
  inputsOf,
  problemCall,
  settingsOf,
  type Allocation,
  type Question,
} from "./question";

export interface Sensitivities {
  /** The first of the user's aims. */
  readonly criterion: string;
  readonly view: View;
  /** Undefined for a design that has no sensitivity. */
  readonly own?: readonly Point[];
  readonly optimal?: readonly Point[];
}

/** Up to this many settings, a design's line is drawn through each of them exactly. */
const MOST_MARKED = 50;

/** The sensitivity of a design at the best guess, beside that of the optimal one. */
export async function sensitivities(
  { design, guess, aim }: { design: Allocation } & Pick<Question, "guess" | "aim">,
  run: Run,
): Promise<Sensitivities> {
  const [criterion] = aim.criteria;
  const question = { guess, aim: { ...aim, criteria: [criterion] }, doubt: NO_DOUBT };
  const optimum = await findBest(question, run);
  const view = viewOf(guess, [...settingsOf(design), ...settingsOf(optimum)]);

  async function lineOf(design: Allocation): Promise<Point[] | undefined> {
    const marked = design.length <= MOST_MARKED ? settingsOf(design).filter((u) => u >= view.from) : [];
    const settings = [...gridOf(view), ...marked].sort((a, b) => a - b);
    const { name, args } = problemCall("IQSENSITIVITY", designCells(design), inputsOf(question));
    const result = await unlessRefused(run(new Call(name, [settings, ...args])));
    return result === undefined ? undefined : asNumbers(result).map((y, i) => ({ x: settings[i], y }));
  }
  return { criterion, view, own: await lineOf(design), optimal: await lineOf(optimum) };
}
