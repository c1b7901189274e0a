import { quote } from "../../errors";
import type { Point } from "../../types";
import type { Model, Traits } from "../model";
import { guesses, type Guess } from "../search/guess";
import type { Sample } from "../search/search";
import { balancedStarts } from "./balance";
import { FormulaCurve } from "./curve";
import { Evaluator } from "./evaluator";
import type { Expression } from "./expression";
import { withoutLastTerm } from "./lastTerm";
import { Program } from "./program";
import { readFormula } from "./read";
import type { Evidence } from "./settings";

/** A catalogue model that is defined by its formula. */
export interface Definition extends Omit<Traits, "settings"> {
  /** One of many starting values for a fit. Parameters in which the mean is linear may be left at 0. */
  start(guess: Guess): number[];
  /** Where two values of theta give the same curve, the one that is usually reported. */
  conventional?(theta: readonly number[]): number[];
}

/** How a formula is fitted. */
interface Fitting {
  starts(sample: Sample, program: Program): number[][];
  conventional?(theta: readonly number[]): number[];
}

/** A model whose formula is read on first use, so that loading the add-in costs nothing. */
export function formulaModel(
  traits: Traits,
  read: () => Expression,
  { starts, conventional }: Fitting,
): Model {
  let compiled: Program | undefined;
  const program = (): Program => (compiled ??= new Program(read()));
  function phases(values: readonly number[], u: Point): number[] {
    const angles: number[] = [];
    new Evaluator(program().phases, values).write(u, angles);
    return angles;
  }
  return {
    ...traits,
    get size(): number {
      return program().expression.names.length;
    },
    expression: () => program().expression,
    parameterNames: () => program().expression.names,
    curve: (theta) => new FormulaCurve(program(), theta),
    search: (sample) => ({
      linear: program().linear,
      starts: () => starts(sample, program()),
      trial: (values) => new FormulaCurve(program(), values),
      toTheta: conventional ?? ((values) => [...values]),
      fromTheta: (theta) => [...theta],
      ...(program().phases.outputs.length > 0 && { phases }),
    }),
  };
}

const nonlinearCount = ({ expression, linear }: Program): number => expression.names.length - linear.length;

/** Starts that rest on the formula alone. */
export function generalStarts(sample: Sample, program: Program): number[][] {
  const count = Math.min(500 * nonlinearCount(program), 3000);
  return guesses(sample, Math.max(count, 1), balancedStarts(program.expression));
}

export function definedModel({ start, conventional, ...traits }: Definition): Model {
  const settings = /^\w\((.*?)\) =/.exec(traits.formula)?.[1].split(", ") ?? ["u"];
  const starts = (sample: Sample, program: Program): number[][] =>
    guesses(sample, Math.max(50 * nonlinearCount(program) ** 2, 1), start);
  return formulaModel({ ...traits, settings }, () => readFormula(traits.formula), { starts, conventional });
}

/** The model that a typed formula states. */
export function typedModel(text: string, evidence?: Evidence): Model {
  return modelOf(text, readFormula(text, evidence));
}

export function modelOf(text: string, expression: Expression): Model {
  const { names, settings } = expression;
  const traits = { name: text, title: "Typed formula", formula: text, settings, matchesLabels: true };
  return Object.assign(
    formulaModel(traits, () => expression, { starts: generalStarts }),
    {
      withoutLastTerm(): Model | undefined {
        const smaller = withoutLastTerm(expression);
        return smaller && modelOf(`${quote(text)} without ${names[names.length - 1]}`, smaller);
      },
    },
  );
}
