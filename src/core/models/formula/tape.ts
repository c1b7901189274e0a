import { coordinate } from "../../points";
import type { Point } from "../../types";
import { dependsOnSetting, termsOf, type Term } from "./graph";
import { PRIMITIVES, type PrimitiveName } from "./primitives";

/** A term whose operands are places in a list of values. Its own value goes at its place in the tape. */
export interface Step {
  readonly operation: Term["operation"];
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly value: number;
}

/** Some terms, laid out for evaluation: the steps that need only theta, the settings, and then the rest. */
export class Tape {
  readonly steps: readonly Step[];
  /** The place of each output. */
  readonly outputs: readonly number[];
  /** The place of the first step that depends on the setting. */
  readonly firstVarying: number;
  /** The place of the first step after the settings. */
  private readonly firstComputed: number;
  private readonly places: ReadonlyMap<Term, number>;

  constructor(outputs: readonly Term[]) {
    const all = termsOf(outputs);
    const fixed = all.filter((term) => !dependsOnSetting(term));
    const settings = all.filter(({ operation }) => operation === "setting");
    const terms = [...new Set([...fixed, ...settings, ...all])];
    this.places = new Map(terms.map((term, place) => [term, place]));
    this.steps = terms.map(({ operation, operands: [a, b, c], value }) => ({
      operation,
      a: Math.max(this.placeOf(a), 0),
      b: Math.max(this.placeOf(b), 0),
      c: Math.max(this.placeOf(c), 0),
      value,
    }));
    this.outputs = outputs.map((term) => this.placeOf(term));
    this.firstVarying = fixed.length;
    this.firstComputed = fixed.length + settings.length;
  }

  /** −1 for a term that is not on the tape. */
  placeOf(term: Term): number {
    return this.places.get(term) ?? -1;
  }

  /** A list for `run` to work in, with the values that depend only on theta filled in. */
  prepare(theta: readonly number[]): number[] {
    const values: number[] = [];
    for (const { operation, value } of this.steps) {
      values.push(operation === "parameter" ? theta[value] : operation === "number" ? value : NaN);
    }
    this.runSteps(values, 0, this.firstVarying);
    return values;
  }

  run(values: number[], u: Point): void {
    const { steps, firstComputed } = this;
    for (let i = this.firstVarying; i < firstComputed; i++) values[i] = coordinate(u, steps[i].value);
    this.runSteps(values, firstComputed, steps.length);
  }

  /** The hot loop of every design for a formula, with the commonest operations first. */
  private runSteps(values: number[], from: number, to: number): void {
    const { steps } = this;
    for (let i = from; i < to; i++) {
      const { operation, a, b } = steps[i];
      if (operation === "multiply") values[i] = values[a] * values[b];
      else if (operation === "add") values[i] = values[a] + values[b];
      else if (operation === "divide") values[i] = values[a] / values[b];
      else if (operation === "negate") values[i] = -values[a];
      else if (operation === "subtract") values[i] = values[a] - values[b];
      else if (operation === "square") values[i] = values[a] * values[a];
      else if (operation === "exp") values[i] = Math.exp(values[a]);
      else if (operation === "power") values[i] = values[a] ** values[b];
      else if (operation === "ln") values[i] = Math.log(values[a]);
      else if (operation === "select") {
        values[i] = values[a] < 0 ? values[b] : values[a] >= 0 ? values[steps[i].c] : NaN;
      } else if (operation !== "number" && operation !== "parameter" && operation !== "setting") {
        values[i] = PRIMITIVES[operation].value(values[a]);
      }
    }
  }
}

/** The operations of a formula on some other kind of number. */
export interface Arithmetic<T> {
  constant(value: number): T;
  add(a: T, b: T): T;
  negate(a: T): T;
  multiply(a: T, b: T): T;
  square?(a: T): T;
  divide(a: T, b: T): T;
  power(a: T, b: T): T;
  call(name: PrimitiveName, a: T): T;
  select(test: T, below: T, above: T): T;
}

/** The outputs of a tape in another arithmetic. `amend` may replace the value at any place. */
export function interpret<T>(
  tape: Tape,
  arithmetic: Arithmetic<T>,
  theta: readonly number[],
  settings: readonly T[],
  amend?: (value: T, place: number) => T,
): T[] {
  const values: T[] = [];
  const evaluate = ({ operation, a, b, c, value }: Step): T => {
    switch (operation) {
      case "number":
        return arithmetic.constant(value);
      case "parameter":
        return arithmetic.constant(theta[value]);
      case "setting":
        return settings[value];
      case "select":
        return arithmetic.select(values[a], values[b], values[c]);
      case "negate":
        return arithmetic.negate(values[a]);
      case "subtract":
        return arithmetic.add(values[a], arithmetic.negate(values[b]));
      case "square":
        return arithmetic.square?.(values[a]) ?? arithmetic.multiply(values[a], values[a]);
      case "add":
      case "multiply":
      case "divide":
      case "power":
        return arithmetic[operation](values[a], values[b]);
      default:
        return arithmetic.call(operation, values[a]);
    }
  };
  for (const step of tape.steps) values.push(amend ? amend(evaluate(step), values.length) : evaluate(step));
  return tape.outputs.map((place) => values[place]);
}
