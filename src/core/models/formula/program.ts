import { complementOf, withoutCancellation } from "./complement";
import { differentiate } from "./derivative";
import type { Expression } from "./expression";
import { dependsOn, dependsOnSetting, termsOf, type Term } from "./graph";
import { hazardsOf, type Hazard } from "./hazards";
import { joinTermsOf } from "./joins";
import { partTapesOf, type PartTape } from "./parts";
import { frequenciesOf } from "./period";
import { Tape } from "./tape";

/** A formula and its derivatives, for every theta. Each part is compiled when it is first needed. */
export class Program {
  readonly mean: Tape;
  private readonly made: {
    partials?: readonly Term[];
    linear?: readonly number[];
    gradient?: Tape;
    linearGradient?: Tape;
    curvature?: Tape;
    complement?: Tape;
    phases?: Tape;
    hazards?: readonly Hazard[];
    choices?: readonly Hazard[];
    joins?: readonly Hazard[];
    parts?: readonly PartTape[];
    frequencies?: readonly (Tape | undefined)[];
  } = {};
  private readonly slopes: Tape[] = [];
  private readonly gradientSlopes: Tape[] = [];

  constructor(readonly expression: Expression) {
    this.mean = new Tape([withoutCancellation(expression.graph, expression.mean)]);
  }

  /** The derivative of the mean in each parameter. */
  get partials(): readonly Term[] {
    const { graph, mean, names } = this.expression;
    return (this.made.partials ??= names.flatMap((_, j) => differentiate(graph, [mean], graph.parameter(j))));
  }

  /** The positions of parameters in which the mean is linear, all at once. */
  get linear(): readonly number[] {
    return (this.made.linear ??= linearParameters(this.expression, this.partials));
  }

  get gradient(): Tape {
    return (this.made.gradient ??= new Tape(this.partials));
  }

  get linearGradient(): Tape {
    return (this.made.linearGradient ??= new Tape(this.linear.map((j) => this.partials[j])));
  }

  slope(axis: number): Tape {
    return (this.slopes[axis] ??= new Tape(this.along(axis, [this.expression.mean])));
  }

  gradientSlope(axis: number): Tape {
    return (this.gradientSlopes[axis] ??= new Tape(this.along(axis, this.partials)));
  }

  /** In the first setting. */
  get curvature(): Tape {
    return (this.made.curvature ??= new Tape(this.along(0, this.along(0, [this.expression.mean]))));
  }

  get complement(): Tape {
    return (this.made.complement ??= new Tape([complementOf(this.expression.graph, this.expression.mean)]));
  }

  /** What SIN and COS are taken of, where that holds both a setting and a parameter. */
  get phases(): Tape {
    return (this.made.phases ??= new Tape(phasesOf(this.expression.mean)));
  }

  get hazards(): readonly Hazard[] {
    return (this.made.hazards ??= hazardsOf(this.expression.graph, this.expression.mean));
  }

  /** The tests of MIN, MAX and IF. */
  get choices(): readonly Hazard[] {
    return (this.made.choices ??= joinTermsOf(this.expression.graph, this.expression.mean, ["select"]));
  }

  /** Those, and what ABS is taken of. */
  get joins(): readonly Hazard[] {
    return (this.made.joins ??= joinTermsOf(this.expression.graph, this.expression.mean, ["select", "abs"]));
  }

  get parts(): readonly PartTape[] {
    return (this.made.parts ??= partTapesOf(this.expression, this.partials));
  }

  /** For each setting in which the formula repeats, the frequencies of its waves. */
  get frequencies(): readonly (Tape | undefined)[] {
    const { expression, made } = this;
    return (made.frequencies ??= expression.settings.map((_, k) =>
      frequenciesOf(expression, this.partials, k),
    ));
  }

  private along(axis: number, terms: readonly Term[]): Term[] {
    const { graph } = this.expression;
    return differentiate(graph, terms, graph.settingAt(axis));
  }
}

function linearParameters({ graph, mean }: Expression, partials: readonly Term[]): number[] {
  // The place of a jump has no derivative, yet the mean is far from linear in it.
  const tests = termsOf([mean]).flatMap(({ operation, operands }) =>
    operation === "select" ? operands[0] : [],
  );
  const linear: number[] = [];
  for (const [j, partial] of partials.entries()) {
    const movesJoin = tests.some((test) => dependsOn(test, graph.parameter(j)));
    if (!movesJoin && ![...linear, j].some((k) => dependsOn(partial, graph.parameter(k)))) linear.push(j);
  }
  return linear;
}

function phasesOf(mean: Term): Term[] {
  const angles = termsOf([mean]).flatMap(({ operation, operands }) =>
    operation === "sin" || operation === "cos" ? operands : [],
  );
  const holdsParameter = (angle: Term): boolean =>
    termsOf([angle]).some(({ operation }) => operation === "parameter");
  return [...new Set(angles)].filter((angle) => dependsOnSetting(angle) && holdsParameter(angle));
}
