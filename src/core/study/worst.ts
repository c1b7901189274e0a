import { valueOf, withExisting, worstOf, type Constraints, type Objective } from "../design/objective";
import { NoAnswerError, say } from "../errors";
import type { Prior } from "../robust/prior";
import { ParameterSpace } from "../robust/space";
import { solve, TOLERANCE, trySolving, type Solution } from "../solve";
import type { Design, ExactDesign, Progress } from "../types";
import { Cases, type Case } from "./cases";
import { inRuns, inShares, pooled } from "./designs";
import { stage, type Efficiencies, type Judge, type RunSearch } from "./judge";
import type { Study } from "./study";
import { climbFromWorst, WorstCaseSearch, worstFirst, type Shortfall } from "./worstCase";

const MOST_ROUNDS = { shares: 100, wholeRuns: 30 };
const ADDED_PER_ROUND = 12;
const PRUNED_ROUNDS = 12;
/** Newton's method costs the cube of the number of points. */
const MOST_STARTING_POINTS = 40;
/** From this gap on, one round's multipliers are a good start for the next. */
const NEARLY_THERE = 0.02;
/** Off a list the search for whole runs is not exhaustive, and a further round gains no more than chance does. */
const UNLISTED_SLACK = 5e-4;
/** A round's optimum is found to this share of the gap that is left, and never more roughly than this. */
const [SHARE_OF_GAP, ROUGHEST] = [1 / 8, 1e-2];
/** The worst between the lattice's points is about this much worse than the worst on them. */
const CLIMB_WITHIN = 1e-2;
/** The share of the progress that solving the lattice stands for. */
const LATTICE_SHARE = 0.5;

/**
 * The lowest efficiency over the aims and a box of parameters, by outer approximation. The optimum for a few bad
 * cases bounds what any design can reach over them all, so each design's worst cases are added until it meets
 * that bound.
 */
export class WorstJudge implements Judge {
  private readonly cases: Cases;
  private readonly middles: Case[];
  private searches?: WorstCaseSearch[];
  /** The cases that held the last optimum in shares down. */
  private active: Case[] = [];

  constructor(study: Study, prior: Prior) {
    this.cases = new Cases(study, new ParameterSpace(study.guess, prior, "worst"));
    this.cases.requireDefinedAtCorners();
    this.middles = study.aims.map((_, aim) => this.cases.at(this.cases.space.centre, aim));
  }

  shares(constraints: Constraints, progress?: Progress): Design {
    const { design, isProved } = this.approximate(constraints, progress);
    if (isProved) return design;
    throw new NoAnswerError(
      "No design could be shown to be best over the whole box.",
      say`Bring {low} and {high} closer together.`,
    );
  }

  wholeRuns(
    search: RunSearch,
    constraints: Constraints,
    existing?: ExactDesign,
    progress?: Progress,
  ): ExactDesign {
    if (this.isCertain) return search(objectiveOf(this.middles));
    const { design: start } = this.approximate(constraints, stage(progress, 0, 0.7));
    let held = [...new Set([...this.middles, ...this.active])];
    const slack = constraints.allowed ? TOLERANCE.maximin / 2 : UNLISTED_SLACK;
    let best: { plan: ExactDesign; value: number } | undefined;
    for (let round = 0; round < MOST_ROUNDS.wholeRuns; round++) {
      progress?.(1 - 0.3 / (1 + round));
      const objective = objectiveOf(held);
      const plan = search(objective, start, best?.plan);
      const design = inShares(pooled(plan, existing));
      const floor = valueOf(objective, design);
      const worst = this.worstCases(design, Math.min(floor + CLIMB_WITHIN, best?.value ?? Infinity), held);
      if (worst.isClimbed && !(best && best.value <= worst.cases[0].value))
        best = { plan, value: worst.cases[0].value };
      if (best && best.value <= floor + slack) break;
      held = withWorst(held, worst.cases, floor);
      if (round === MOST_ROUNDS.wholeRuns - 1) best ??= { plan, value: Infinity };
    }
    return best!.plan;
  }

  efficiencies(designs: readonly Design[], progress?: Progress): Efficiencies[] {
    const searches = this.prepare(progress);
    return designs.map((design) => {
      const lowest = searches.map((search) => climbFromWorst([search], design)[0]);
      const [worst] = [...lowest].sort(worstFirst);
      const aims = lowest.map(({ value }) => Math.exp(-value));
      return { overall: Math.exp(-worst.value), aims, worst: this.isCertain ? undefined : worst.at.theta };
    });
  }

  objectiveAt(design: Design): Objective {
    const surveyed = this.prepare().flatMap((search) => search.survey(design));
    return objectiveOf(
      withWorst([...new Set([...this.middles, ...this.active])], surveyed.sort(worstFirst), -Infinity),
    );
  }

  private get isCertain(): boolean {
    return this.cases.space.ranges.length === 0;
  }

  private prepare(progress?: Progress): WorstCaseSearch[] {
    const count = this.middles.length;
    return (this.searches ??= this.middles.map(
      (_, aim) => new WorstCaseSearch(this.cases, aim, stage(progress, aim / count, (aim + 1) / count)),
    ));
  }

  /** Worst first. Climbing costs new optima, so it waits until the lattice finds nothing above `level`. */
  private worstCases(
    design: Design,
    level: number,
    known: readonly Case[],
  ): { cases: Shortfall[]; isClimbed: boolean } {
    const searches = this.prepare();
    const surveyed = searches.flatMap((search) => search.survey(design)).sort(worstFirst);
    const isClimbed = surveyed[0].value <= level;
    return { cases: isClimbed ? climbFromWorst(searches, design, known) : surveyed, isClimbed };
  }

  private approximate(constraints: Constraints, progress?: Progress): { design: Design; isProved: boolean } {
    if (this.isCertain) {
      const request = { tolerance: TOLERANCE.weighted, progress };
      return { design: solve(objectiveOf(this.middles, constraints), request).design, isProved: true };
    }
    this.prepare(stage(progress, 0, LATTICE_SHARE));
    if (this.middles.length === 1 && !constraints.allowed && !constraints.existing) {
      // No efficiency is above 1, so in a narrow box the middle's own optimum may be proved as it stands.
      const design = this.middles[0].optimum;
      const level = TOLERANCE.maximin / 2;
      if (this.worstCases(design, level, []).cases[0].value <= level) return { design, isProved: true };
    }
    let held = this.active.length > 0 ? [...new Set([...this.middles, ...this.active])] : this.opening();
    let [floor, gap] = [-Infinity, Infinity];
    let design: Design | undefined;
    let multipliers = new Map<Case, number>();
    for (let round = 0; round < MOST_ROUNDS.shares; round++) {
      // While the cases are still far from the worst, their optimum need not be exact.
      const tolerance = Math.min(Math.max(gap * SHARE_OF_GAP, TOLERANCE.maximin / 10), ROUGHEST);
      const objective = objectiveOf(held, constraints);
      const shares = gap < NEARLY_THERE ? held.map((one) => multipliers.get(one) ?? 0) : undefined;
      const solution: Solution | undefined = design
        ? trySolving(objective, { tolerance, isRough: true, start: design, shares })
        : solve(objective, {
            tolerance,
            isRough: true,
            start: constraints.allowed ? undefined : mixtureOf(held),
          });
      if (!solution) break;
      ({ design } = solution);
      floor = Math.max(floor, solution.certificate.floor);
      multipliers = new Map(held.map((one, g) => [one, solution.certificate.witness.shares[g]]));
      this.active = held.filter((one) => multipliers.get(one)! > 0);
      const judged = withExisting(constraints, design);
      const { cases } = this.worstCases(judged, floor + CLIMB_WITHIN, this.active);
      gap = cases[0].value - floor;
      if (gap <= TOLERANCE.maximin / 2 && tolerance <= TOLERANCE.maximin) return { design, isProved: true };
      stage(progress, LATTICE_SHARE, 1)?.(Math.max(Math.log(gap) / Math.log(TOLERANCE.maximin / 2), 0));

      // A case that another beside it has replaced only slows the solver. Late rounds keep all, and so cannot cycle.
      const isReplaced = (old: Case): boolean =>
        round < PRUNED_ROUNDS &&
        !this.active.includes(old) &&
        cases.some(({ at }) => at !== old && this.cases.areNear(at, old));
      held = withWorst(
        held.filter((old) => !isReplaced(old)),
        cases,
        floor,
      );
    }
    return { design: design!, isProved: false };
  }

  /** The middle and, since the optimum for that alone may fail outright elsewhere, both ends of every axis. */
  private opening(): Case[] {
    const { centre } = this.cases.space;
    const ends = centre.flatMap((_, axis) =>
      [-1, 1].map((end) => centre.map((z, n) => (n === axis ? end : z))),
    );
    return this.middles.flatMap((middle) => [
      middle,
      ...ends.map((location) => this.cases.at(location, middle.aim)),
    ]);
  }
}

function withWorst(held: readonly Case[], worst: readonly Shortfall[], floor: number): Case[] {
  const added = worst
    .filter(({ at, value }) => value > floor && !held.includes(at))
    .slice(0, ADDED_PER_ROUND);
  return [...held, ...added.map(({ at }) => at)];
}

function objectiveOf(cases: readonly Case[], constraints?: Constraints): Objective {
  return worstOf(
    cases.map(({ goal }) => goal),
    cases.map(({ least }) => least),
    constraints,
  );
}

/** The cases' own optima together. From a start that one case cannot use, the softened optimum may have no runs at all. */
function mixtureOf(cases: readonly Case[]): Design | undefined {
  const mixture = pooled(...cases.map(({ optimum }) => inRuns(optimum, 1)));
  return mixture.points.length <= MOST_STARTING_POINTS ? inShares(mixture) : undefined;
}
