import { quote } from "../errors";
import type { Restriction } from "./clauses";
import { withFixed, type Expression } from "./formula/expression";
import { withoutLastTerm } from "./formula/lastTerm";
import { formulaModel, generalStarts, modelOf } from "./formula/model";
import type { Program } from "./formula/program";
import { readFormula } from "./formula/read";
import type { Curve, Model, Traits } from "./model";
import type { Sample } from "./search/search";

export const expressionOf = (model: Model): Expression => model.expression?.() ?? readFormula(model.formula);

export function traitsOf(model: Model): Traits {
  const {
    name,
    title,
    formula,
    settings,
    matchesLabels,
    aliases,
    positive,
    logScale,
    logDoseForm,
    absentAt,
  } = model;
  return {
    name,
    title,
    formula,
    settings,
    matchesLabels,
    aliases,
    positive,
    logScale,
    logDoseForm,
    absentAt,
  };
}

/** A model of settled size, with some parameters fixed or bounded. Fixed ones become numbers in its formula. */
export function restricted(base: Model, name: string, restriction: Restriction): Model {
  const { fixed, bounds } = restriction;
  const size = base.size ?? 0;
  const names = base.parameterNames(size);
  const free = names.flatMap((_, j) => (fixed.has(j) ? [] : j));
  const kept = <T>(values: readonly T[]): T[] => free.map((j) => values[j]);
  const expression = withFixed(expressionOf(base), fixed);

  /** The catalogue's own starts know the curve's scales. The general ones find what fixing has ruled out there. */
  function starts(sample: Sample, program: Program): number[][] {
    const search = base.matchesLabels ? undefined : base.search(sample, size);
    const own = search?.starts().map((start) => kept(search.toTheta(start))) ?? [];
    return [...own.filter((start) => start.every(Number.isFinite)), ...generalStarts(sample, program)];
  }

  const model = fixed.size > 0 ? formulaModel(traitsOf(base), () => expression, { starts }) : base;

  /** The exact certificate holds while the gradient's polynomials stay below the number of parameters in degree. */
  function curve(theta: readonly number[]): Curve {
    const whole = base.curve(names.map((_, j) => fixed.get(j) ?? theta[free.indexOf(j)]));
    const numerators = whole.polynomialForm && kept(whole.polynomialForm.numerators);
    if (!numerators?.every(({ length }) => length <= free.length)) return model.curve(theta);
    return Object.assign(model.curve(theta), { polynomialForm: { ...whole.polynomialForm, numerators } });
  }

  function smaller(): Model | undefined {
    const last = free[free.length - 1];
    const title = `${quote(name)} without ${names[last]}`;
    if (base.absentAt !== undefined && last === size - 1 && free.length > 1) {
      return restricted(base, title, { bounds, fixed: new Map([...fixed, [last, base.absentAt]]) });
    }
    if (!base.withoutLastTerm || base.absentAt !== undefined) return undefined;
    const rest = withoutLastTerm(expression);
    return rest && { ...modelOf(title, rest), bounds: bounds && kept(bounds).slice(0, -1) };
  }

  return {
    ...model,
    name,
    base,
    family: undefined,
    fixed: new Map([...fixed].map(([j, value]) => [names[j], value])),
    bounds: bounds && kept(bounds),
    positive: base.positive?.map((j) => free.indexOf(j)).filter((j) => j >= 0),
    curve: fixed.size > 0 && !base.expression ? curve : model.curve,
    withoutLastTerm: smaller,
  };
}
