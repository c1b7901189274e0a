import { findFunction } from "../../src/hosts/catalogue";
import { DEER, EXAMPLES } from "../../src/taskpane/state/examples";
import type { PaneState, Section } from "../../src/taskpane/state/state";
import { readAim } from "../../src/taskpane/study/aim";
import { createRunner } from "../../src/taskpane/study/calls";
import { guessOf, readFamily, readLimits, readNoise, readParameters } from "../../src/taskpane/study/curve";
import { readDoubt } from "../../src/taskpane/study/doubt";
import { fitPilot } from "../../src/taskpane/study/fit";
import { readOwn } from "../../src/taskpane/study/own";
import { labelsOf, readPilot } from "../../src/taskpane/study/pilot";
import { makePlan } from "../../src/taskpane/study/plan";
import { findBest } from "../../src/taskpane/study/question";
import { readBench } from "../../src/taskpane/study/runs";

/** Calls the real worksheet functions, in line. */
export const run = createRunner({ runInBackground: async (name, args) => findFunction(name)(...args) })();

export const WEEKS = "1 2 3 4 5 6 7 8 9 10 11 12 13 14";
export const PILOT = EXAMPLES.at(-1)!.state;

export type Changes = { [S in Section]?: Partial<PaneState[S]> };

export function stateWith(changes: Changes, base: PaneState = DEER.state): PaneState {
  const sections = Object.entries(changes).map(([name, fields]) => [name, { ...base[name], ...fields }]);
  return { ...base, ...Object.fromEntries(sections) };
}

export async function questionOf(state: PaneState) {
  const family = readFamily(state.model);
  const variance = readNoise(state.model);
  const pilot = state.guess.source === "pilot" ? readPilot(state.guess.pilot) : undefined;
  const fit = pilot && (await fitPilot({ pilot, family, variance }, run));
  const guess = guessOf(
    family,
    fit?.theta ?? readParameters(state, family),
    readLimits(state.interval),
    variance,
  );
  return {
    fit,
    question: { guess, aim: readAim(state.aim, family), doubt: readDoubt(state.doubt, guess, fit) },
  };
}

/** All that the pane works out from a state. It throws at the first problem. */
export async function studyOf(state: PaneState) {
  const { fit, question } = await questionOf(state);
  const best = await findBest(question, run);
  const plan = await makePlan({ question, best, bench: readBench(state.runs, question, fit) }, run);
  const own = readOwn(state.own, question.guess.interval);
  return { fit, question, best, plan, own, labels: labelsOf(state.labels, fit?.pilot) };
}

/** Matches nested lists in which each number is right to so many significant digits. */
export function about(expected: any, digits: number): any {
  if (Array.isArray(expected)) return expected.map((one) => about(one, digits));
  if (typeof expected !== "number" || expected === 0) return expected;
  return expect.closeTo(expected, digits - 1 - Math.floor(Math.log10(Math.abs(expected))));
}
