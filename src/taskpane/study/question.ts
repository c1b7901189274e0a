import type { Cells } from "../../functions/cells/cell";
import type { Result } from "../../functions/define";
import type { Aim } from "./aim";
import { asNumbers, asTable, Call, type Run } from "./calls";
import type { Guess } from "./curve";
import type { Doubt } from "./doubt";

/** All that decides the best design. */
export interface Question {
  readonly guess: Guess;
  readonly aim: Aim;
  readonly doubt: Doubt;
}

/** Which function answers a question. No function takes several aims and an uncertain guess together. */
export type Method = "local" | "compound" | "maximin" | "average" | "scenarios";

export function methodOf({ aim, doubt }: Question): Method {
  if (aim.criteria.length > 1) return "compound";
  if (doubt.kind === "none") return "local";
  if (doubt.kind === "fit") return "scenarios";
  return doubt.strategy === "worst" ? "maximin" : "average";
}

/** A question's arguments, as values or as references to cells. */
export interface Inputs<T> {
  readonly theta: T;
  readonly lower: T;
  readonly upper: T;
  readonly criterion: T;
  readonly target?: T;
  readonly model: T;
  readonly variance: T;
  readonly low?: T;
  readonly high?: T;
  readonly levels?: T;
  readonly scenarios?: T;
}

export function inputsOf({
  guess,
  aim,
  doubt,
}: Pick<Question, "guess" | "aim"> & Partial<Question>): Inputs<Cells> {
  const { model, curve, interval, variance } = guess;
  return {
    theta: curve.theta,
    lower: interval.lower,
    upper: interval.upper === Infinity ? "Inf" : interval.upper,
    criterion: aim.criteria,
    target: aim.target,
    model: model.name,
    variance,
    ...(doubt && "low" in doubt && { low: doubt.low, high: doubt.high, levels: doubt.levels }),
    ...(doubt?.kind === "fit" && { scenarios: doubt.scenarios }),
  };
}

export function restOf<T>({
  lower,
  upper,
  criterion,
  target,
  model,
  variance,
}: Inputs<T>): (T | undefined)[] {
  return [lower, upper, criterion, target, model, variance];
}

/** A call of one of the functions that take a first argument and then the problem. */
export function problemCall<T>(
  name: string,
  first: T,
  inputs: Inputs<T>,
  ...more: (T | undefined)[]
): Call<T> {
  return new Call(name, [first, inputs.theta, ...restOf(inputs), ...more]);
}

export function designCall<T>(method: Method, inputs: Inputs<T>): Call<T> {
  const { theta, low, high, levels, scenarios } = inputs;
  switch (method) {
    case "local":
      return new Call("IQDESIGN", [theta, ...restOf(inputs)]);
    case "compound":
      return new Call("IQCOMPOUND", [theta, ...restOf(inputs)]);
    case "maximin":
      return new Call("IQMAXIMIN", [low, high, ...restOf(inputs)]);
    case "average":
      return new Call("IQBAYES", [new Call("IQSCENARIOS", [low, high, levels]), ...restOf(inputs)]);
    case "scenarios":
      return new Call("IQBAYES", [scenarios, ...restOf(inputs)]);
  }
}

/** Ascending settings, each with a weight or a number of runs. */
export type Allocation = readonly (readonly [setting: number, amount: number])[];

export function asAllocation(result: Result): Allocation {
  return asTable(result).map(([setting, amount]) => [Number(setting), Number(amount)]);
}

export function settingsOf(allocation: Allocation): number[] {
  return allocation.map(([setting]) => setting);
}

export function totalOf(allocation: Allocation): number {
  return allocation.reduce((total, [, amount]) => total + amount, 0);
}

/** The allocations as one, with the amounts at a shared setting added. */
export function merged(...allocations: Allocation[]): Allocation {
  const amounts = new Map<number, number>();
  for (const [setting, amount] of allocations.flat())
    amounts.set(setting, (amounts.get(setting) ?? 0) + amount);
  return [...amounts].sort((a, b) => a[0] - b[0]);
}

/** As a `design` argument. The header keeps a single row from being read as two settings. */
export function designCells(allocation: Allocation): Cells {
  return [["Setting", "Amount"], ...allocation];
}

export async function findBest(question: Question, run: Run): Promise<Allocation> {
  return asAllocation(await run(designCall(methodOf(question), inputsOf(question))));
}

/** A design's efficiency at the best guess; with several aims, the lowest. */
export async function efficiencyOf(design: Allocation, inputs: Inputs<Cells>, run: Run): Promise<number> {
  return Math.min(...asNumbers(await run(problemCall("IQEFFICIENCY", designCells(design), inputs))));
}
