import { differentiate } from "./derivative";
import { dependsOn, type Term } from "./graph";
import { hazardsOf, type Hazard } from "./hazards";
import type { Expression } from "./read";
import { Tape } from "./tape";

/** A formula and its derivatives, compiled once for every theta. */
export interface Program {
  readonly expression: Expression;
  /** The derivative of the mean in each parameter. */
  readonly partials: readonly Term[];
  /** The positions of parameters in which the mean is linear, all at once. */
  readonly linear: readonly number[];
  readonly mean: Tape;
  readonly slope: Tape;
  readonly curvature: Tape;
  readonly gradient: Tape;
  readonly gradientSlope: Tape;
  readonly linearGradient: Tape;
  readonly hazards: readonly Hazard[];
}

export function compile(expression: Expression): Program {
  const { graph, mean, names } = expression;
  const inSetting = (terms: readonly Term[]): Term[] => differentiate(graph, terms, graph.setting);
  const partials = names.flatMap((_, j) => differentiate(graph, [mean], graph.parameter(j)));
  const slope = inSetting([mean]);
  const linear: number[] = [];
  for (const [j, partial] of partials.entries()) {
    if (![...linear, j].some((k) => dependsOn(partial, graph.parameter(k)))) linear.push(j);
  }
  return {
    expression,
    partials,
    linear,
    mean: new Tape([mean]),
    slope: new Tape(slope),
    curvature: new Tape(inSetting(slope)),
    gradient: new Tape(partials),
    gradientSlope: new Tape(inSetting(partials)),
    linearGradient: new Tape(linear.map((j) => partials[j])),
    hazards: hazardsOf(graph, mean),
  };
}
