import { useMemo, type DependencyList } from "react";
import type { Interval } from "../../core/types";
import type { PaneState } from "../state/state";
import { readAim, type Aim } from "./aim";
import type { Runner } from "./calls";
import { guessOf, readFamily, readLimits, readNoise, readParameters, type Family, type Guess } from "./curve";
import { NO_DOUBT, readDoubt } from "./doubt";
import { fitPilot, type Fit } from "./fit";
import { readOwn, type OwnDesign } from "./own";
import { labelsOf, readPilot, type Pilot } from "./pilot";
import { makePlan, type Plan } from "./plan";
import { attempt, type Field, type Outcome, type Problem } from "./problems";
import { efficiencyOf, findBest, inputsOf, type Allocation, type Question } from "./question";
import { readBench, type Bench } from "./runs";
import { useTask, type Task } from "./useTask";

/** All that follows from the pane's state. A part is undefined until what it depends on is ready. */
export interface Study {
  readonly labels: PaneState["labels"];
  readonly family?: Family;
  readonly interval?: Interval;
  readonly variance?: number;
  readonly pilot?: Pilot;
  readonly fit: Task<Fit>;
  readonly theta?: readonly number[];
  readonly guess?: Guess;
  readonly aim?: Aim;
  readonly question?: Question;
  readonly best: Task<Allocation>;
  readonly own?: OwnDesign;
  readonly ownEfficiency: Task<number>;
  readonly bench?: Bench;
  readonly plan: Task<Plan>;
  /** In the order of the steps. */
  readonly problems: readonly Problem[];
}

function useOutcome<T>(home: Field, read: () => T | undefined, inputs: DependencyList): Outcome<T> {
  return useMemo(() => attempt(home, read), inputs);
}

/** The parts as one object that keeps its identity while they do, or undefined if any is not ready. */
export function useReady<T extends object>(parts: T): { [K in keyof T]-?: NonNullable<T[K]> } | undefined {
  const values = Object.values(parts);
  return useMemo(
    () => (values.includes(undefined) ? undefined : (parts as { [K in keyof T]-?: NonNullable<T[K]> })),
    values,
  );
}

export function useStudy(state: PaneState, runner: Runner): Study {
  const { problems: ofCurve, ...curve } = useCurve(state, runner);
  const { family, interval, guess, fit } = curve;

  const aim = useOutcome("criterion", () => family && readAim(state.aim, family), [state.aim, family]);
  const several = (aim.value?.criteria.length ?? 0) > 1;
  const doubt = useOutcome(
    "doubt",
    () => guess && (several ? NO_DOUBT : readDoubt(state.doubt, guess, fit.value)),
    [state.doubt, guess, several, fit.value],
  );
  const question = useReady({ guess, aim: aim.value, doubt: doubt.value });
  const best = useTask(runner, "criterion", question, findBest);

  const own = useOutcome("design", () => interval && readOwn(state.own, interval), [state.own, interval]);
  const ownEfficiency = useTask(
    runner,
    "design",
    useReady({ own: own.value, guess, aim: aim.value }),
    (input, run) => efficiencyOf(input.own.allocation, inputsOf(input), run),
  );

  const bench = useOutcome("runs", () => question && readBench(state.runs, question, fit.value), [
    state.runs,
    question,
    fit.value,
  ]);
  const request = useReady({ question, best: best.value, bench: bench.value });
  const planned = state.step === "runs" || state.step === "insert";
  const plan = useTask(runner, "runs", planned ? request : undefined, makePlan);

  // Where there is no best design, the user's own cannot be judged for the same reason.
  const outcomes = [aim, doubt, best, own, best.value ? ownEfficiency : {}, bench, plan];
  return {
    ...curve,
    labels: labelsOf(state.labels, curve.pilot),
    aim: aim.value,
    question,
    best,
    own: own.value,
    ownEfficiency,
    bench: bench.value,
    plan,
    problems: [...ofCurve, ...problemsOf(outcomes)],
  };
}

type CurvePart = "family" | "interval" | "variance" | "pilot" | "fit" | "theta" | "guess" | "problems";

function useCurve(state: PaneState, runner: Runner): Pick<Study, CurvePart> {
  const { model } = state;
  const family = useOutcome("model", () => readFamily(model), [model.name, model.formula, model.degree]);
  const variance = useOutcome("variance", () => readNoise(model), [model.variance]);
  const interval = useOutcome("upper", () => readLimits(state.interval), [state.interval]);

  const pilotText = state.guess.source === "pilot" ? state.guess.pilot : undefined;
  const pilot = useOutcome("pilot", () => (pilotText === undefined ? undefined : readPilot(pilotText)), [
    pilotText,
  ]);
  const toFit = useReady({ pilot: pilot.value, family: family.value, variance: variance.value });
  const fit = useTask(runner, "pilot", toFit, fitPilot);

  const theta = useOutcome(
    "theta",
    () => (pilotText === undefined ? family.value && readParameters(state, family.value) : fit.value?.theta),
    [state.guess, family.value, fit.value],
  );
  const parts = useReady({
    family: family.value,
    theta: theta.value,
    interval: interval.value,
    variance: variance.value,
  });
  const guess = useOutcome(
    "theta",
    () => parts && guessOf(parts.family, parts.theta, parts.interval, parts.variance),
    [parts],
  );
  return {
    family: family.value,
    interval: interval.value,
    variance: variance.value,
    pilot: pilot.value,
    fit,
    theta: theta.value,
    guess: guess.value,
    problems: problemsOf([family, pilot, fit, theta, interval, variance, guess]),
  };
}

function problemsOf(outcomes: readonly Outcome<unknown>[]): Problem[] {
  return outcomes.flatMap(({ problem }) => problem ?? []);
}
