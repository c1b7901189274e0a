import { quote } from "../../errors";
import type { Model } from "../model";
import { guesses, type Guess } from "../search/guess";
import type { Sample, Search } from "../search/search";
import { balancedStarts } from "./balance";
import { FormulaCurve } from "./curve";
import { withoutLastTerm } from "./lastTerm";
import { compile, type Program } from "./program";
import { readFormula, type Expression } from "./read";

/** A catalogue model that is defined by its formula. */
export interface Definition {
  readonly name: string;
  readonly title: string;
  readonly formula: string;
  /** One of many starting values for a fit. Parameters in which the mean is linear may be left at 0. */
  start(guess: Guess): number[];
  /** Where two values of theta give the same curve, the one that is usually reported. */
  conventional?(theta: readonly number[]): number[];
}

const REMEMBERED = 32;
const recent = new Map<string, Model>();

/** The model that a typed formula states. A sheet uses few formulas many times, so recent ones are kept. */
export function typedModel(text: string): Model {
  const model = recent.get(text) ?? modelOf(text, readFormula(text));
  recent.delete(text);
  recent.set(text, model);
  if (recent.size > REMEMBERED) recent.delete(recent.keys().next().value as string);
  return model;
}

function modelOf(text: string, expression: Expression): Model {
  const { names } = expression;
  const program = compile(expression);
  const unknown = names.length - program.linear.length;
  return {
    name: text,
    title: "Typed formula",
    formula: text,
    size: names.length,
    matchesLabels: true,
    parameterNames: () => names,
    curve: (theta) => new FormulaCurve(program, theta),
    search: (sample) => searchOf(program, sample, Math.min(500 * unknown, 3000), balancedStarts(expression)),
    withoutLastTerm() {
      const smaller = withoutLastTerm(expression);
      return smaller && modelOf(`${quote(text)} without ${names[names.length - 1]}`, smaller);
    },
  };
}

/** Compiles on first use, so that loading the add-in costs nothing. */
export function definedModel({ name, title, formula, start, conventional }: Definition): Model {
  let compiled: Program | undefined;
  const program = (): Program => (compiled ??= compile(readFormula(formula)));
  return {
    name,
    title,
    formula,
    get size(): number {
      return program().partials.length;
    },
    parameterNames: () => program().expression.names,
    curve: (theta) => new FormulaCurve(program(), theta),
    search(sample, size) {
      const search = searchOf(program(), sample, 50 * (size - program().linear.length) ** 2, start);
      return conventional ? { ...search, toTheta: conventional } : search;
    },
  };
}

function searchOf(
  program: Program,
  sample: Sample,
  count: number,
  start: (guess: Guess) => number[],
): Search {
  return {
    linear: program.linear,
    starts: () => guesses(sample, Math.max(count, 1), start),
    trial: (values) => new FormulaCurve(program, values),
    toTheta: (values) => [...values],
    fromTheta: (theta) => [...theta],
  };
}
