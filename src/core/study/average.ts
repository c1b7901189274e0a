import { caution, checkpoint } from "../context";
import type { Goal } from "../design/goal";
import { logLoss } from "../design/loss";
import { meanOf, valueOf, type Constraints, type Objective } from "../design/objective";
import { NoAnswerError, say, show } from "../errors";
import { dot, scaled, sum, type Vector } from "../numeric/linear";
import { sparseIntegral } from "../numeric/sparseGrid";
import type { Prior } from "../robust/prior";
import { rulesFor } from "../robust/rules";
import type { Scenario } from "../robust/scenarios";
import { ParameterSpace } from "../robust/space";
import { solve, solveLocal, TOLERANCE, trySolving } from "../solve";
import type { Design, ExactDesign, Progress } from "../types";
import { Cases } from "./cases";
import { stage, type Efficiencies, type Judge, type RunSearch } from "./judge";
import { forGuess } from "./refusals";
import { goalsAt, type Study } from "./study";
import { Tails } from "./tails";

/** How near to the truth an efficiency over a prior is, and a design to the best for it. */
const PRIOR_TOLERANCE = 1e-4;
/** Errors are only estimated, so they are brought down to this share of the tolerance. */
const MARGIN = 0.2;
/** The optima that one integral may solve. */
const MOST_OPTIMA = 6000;
/** Across jumps a rule gains a digit only for each hundredfold growth, so it stops far sooner. */
const [JAGGED_TOLERANCE, MOST_JAGGED] = [1e-3, 600];
/** The search for whole runs takes the finer of two rules that agree, unless it has more goals than this. */
const FEW_GOALS = 100;

/** A quadrature of the aims and the doubt. */
interface Mixture {
  readonly goals: readonly Goal[];
  readonly shares: Vector;
}

/** The weighted geometric mean of efficiency. The aims' own optima only add a constant, so a plan needs none. */
export class AverageJudge implements Judge {
  private readonly cases: Cases;
  private readonly tails: Tails;
  private readonly weights: Vector;
  /** The mixture that was last found fine enough. */
  private settled?: Mixture;

  constructor(
    private readonly study: Study,
    prior: Prior,
  ) {
    this.cases = new Cases(study, new ParameterSpace(study.guess, prior, "average"));
    if (!this.isFinite)
      new Cases(study, new ParameterSpace(study.guess, prior, "worst")).requireDefinedAtCorners();
    this.tails = new Tails(study, this.cases);
    const weights = study.aims.map(({ weight }) => weight);
    this.weights = scaled(weights, 1 / sum(weights));
  }

  shares(constraints: Constraints, progress?: Progress): Design {
    if (!this.isFinite) return this.refine(constraints, progress);
    const { goals, shares } = this.finiteMixture(stage(progress, 0, 0.3));
    if (goals.length === 1 && !constraints.allowed && !constraints.existing)
      return solveLocal(goals[0]).design;
    const request = { tolerance: TOLERANCE.weighted, progress: stage(progress, 0.3, 1) };
    return solve(meanOf(goals, shares, constraints), request).design;
  }

  wholeRuns(
    search: RunSearch,
    constraints: Constraints,
    _existing?: ExactDesign,
    progress?: Progress,
  ): ExactDesign {
    // One rule serves every number of runs, so a search for the fewest refines only once.
    const start =
      this.isFinite || this.settled ? undefined : this.refine(constraints, stage(progress, 0, 0.5));
    return search(this.objectiveAt(), start);
  }

  efficiencies(designs: readonly Design[], progress?: Progress): Efficiencies[] {
    const count = this.weights.length;
    const { axes, isJagged } = this.tails.axesFor(designs.flatMap(({ points }) => points));
    let solved = 0;
    const { values, error } = sparseIntegral(
      axes,
      (node) => {
        const { location, goals } = this.tails.goalsNear(node);
        const least = goals.map((goal, aim) => this.cases.solved(location, aim, goal).least);
        progress?.(1 - 100 / (100 + ++solved));
        return designs.flatMap((design) => goals.map((goal, aim) => logLoss(goal, design) - least[aim]));
      },
      isJagged ? JAGGED_TOLERANCE : MARGIN * PRIOR_TOLERANCE,
      (isJagged ? MOST_JAGGED : MOST_OPTIMA) / count,
    );
    const found = designs.map((_, d) => {
      const shortfalls = values.slice(d * count, (d + 1) * count);
      return {
        overall: Math.exp(-dot(this.weights, shortfalls)),
        aims: shortfalls.map((value) => Math.exp(-value)),
      };
    });
    const doubt = error * Math.max(...found.flatMap(({ aims }) => aims));
    if (doubt > PRIOR_TOLERANCE)
      caution(`The efficiencies are right only to about ${roughly(doubt)}.`, NARROW);
    return found;
  }

  objectiveAt(): Objective {
    const { goals, shares } = this.isFinite
      ? this.finiteMixture()
      : (this.settled ?? this.mixtures().next().value!);
    return meanOf(goals, shares);
  }

  private get isFinite(): boolean {
    return this.cases.space.ranges.length === 0;
  }

  /** Solves on ever finer rules, until one finds the design of the rule before it as good as its own. */
  private refine(constraints: Constraints, progress?: Progress): Design {
    let last: { mixture: Mixture; design: Design; gain: number } | undefined;
    let round = 0;
    for (const mixture of this.mixtures()) {
      const objective = meanOf(mixture.goals, mixture.shares, constraints);
      const request = {
        tolerance: TOLERANCE.weighted,
        start: last?.design,
        progress: stage(progress, 1 - 0.7 ** round, 1 - 0.7 ** ++round),
      };
      const solution = trySolving(objective, request);
      if (!solution) continue;
      const gain = last ? valueOf(objective, last.design) - solution.certificate.value : Infinity;
      // Two small rules can agree by missing the same thing, and a third costs little.
      const unsure = mixture.goals.length <= FEW_GOALS / 2 ? (last?.gain ?? Infinity) : 0;
      const isSettled: boolean = Math.max(gain, unsure) <= MARGIN * PRIOR_TOLERANCE;
      this.settled = isSettled && mixture.goals.length > FEW_GOALS ? last!.mixture : mixture;
      last = { mixture, design: solution.design, gain };
      if (isSettled) break;
    }
    if (!last || last.gain === Infinity)
      throw new NoAnswerError("No design could be shown to be best for the prior.", NARROW);
    if (last.gain > PRIOR_TOLERANCE)
      caution(`The best design for the prior is known only to about ${roughly(last.gain)}.`, NARROW);
    return last.design;
  }

  private *mixtures(): Generator<Mixture, undefined> {
    const { axes, isJagged } = this.tails.axesFor(this.study.allowed ?? []);
    for (const { nodes, weights } of rulesFor(axes, this.tails.spans)) {
      if (isJagged && nodes.length > MOST_JAGGED) return;
      yield this.mixed(
        nodes.map((node) => this.tails.goalsNear(node).goals),
        weights,
      );
    }
  }

  private finiteMixture(progress?: Progress): Mixture {
    const { scenarios } = this.study;
    if (!scenarios) return (this.settled ??= { goals: goalsAt(this.study), shares: this.weights });
    const goals = scenarios.map((scenario, i) => {
      progress?.(i / scenarios.length);
      return goalsOf(this.study, scenario);
    });
    return this.mixed(
      goals,
      scenarios.map(({ weight }) => weight),
    );
  }

  private mixed(goals: readonly Goal[][], weights: Vector): Mixture {
    const total = sum(weights);
    return { goals: goals.flat(), shares: weights.flatMap((weight) => scaled(this.weights, weight / total)) };
  }
}

const NARROW = say`Bring {low} and {high} closer together, or put fewer parameters in doubt.`;
const roughly = (value: number): string => show(Number(value.toPrecision(1)));

function goalsOf(study: Study, { theta, row = 0 }: Scenario): Goal[] {
  checkpoint();
  try {
    return goalsAt(study, theta);
  } catch (error) {
    const values = say`row ${row + 1} of {scenarios} (${theta.map(show).join(", ")})`;
    throw forGuess(error, { values, source: say`{scenarios}`, argument: "scenarios", place: { row } });
  }
}
