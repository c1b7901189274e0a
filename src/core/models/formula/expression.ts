import { substitute, type Graph, type Term } from "./graph";

/** What a model's formula means. */
export interface Expression {
  readonly graph: Graph;
  readonly mean: Term;
  /** The parameters in order of first appearance, each as it was first spelt. */
  readonly names: readonly string[];
  readonly settings: readonly string[];
  /** A name that was taken for a setting, but may have been meant as a parameter: T beside t. */
  readonly doubtful?: string;
}

/** The expression with numbers in place of the parameters at some positions. The others close up. */
export function withFixed(expression: Expression, fixed: ReadonlyMap<number, number>): Expression {
  const { graph, mean, names } = expression;
  let free = 0;
  const replacements = names.map((_, j): [Term, Term] => {
    const value = fixed.get(j);
    return [graph.parameter(j), value === undefined ? graph.parameter(free++) : graph.number(value)];
  });
  return {
    ...expression,
    mean: substitute(graph, mean, new Map(replacements)),
    names: names.filter((_, j) => !fixed.has(j)),
  };
}

/** The expression with its settings in another order. `order` holds their present axes. */
export function withSettingOrder(expression: Expression, order: readonly number[]): Expression {
  const { graph, mean, settings } = expression;
  const replacements = new Map(order.map((old, axis) => [graph.settingAt(old), graph.settingAt(axis)]));
  return {
    ...expression,
    mean: substitute(graph, mean, replacements),
    settings: order.map((old) => settings[old]),
  };
}
