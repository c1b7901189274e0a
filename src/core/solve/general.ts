import { certify, prove, type Certificate, type Proof } from "../design/certificate";
import type { Objective } from "../design/objective";
import type { Vector } from "../numeric/linear";
import type { Design, Progress } from "../types";
import { Effort } from "./effort";
import { completions, simplify } from "./finish";
import { extended, sparePoints } from "./growth";
import { descend, type Descent } from "./newton";
import { Relaxation, witnessOf, type Assessment } from "./relaxation";
import { PenaltySchedule, RESTING_SOFTNESS } from "./schedule";
import { startFor } from "./start";
import { distanceBetween, withoutPoint } from "./support";

export interface Solution {
  readonly design: Design;
  readonly certificate: Certificate;
}

export interface Request {
  /** The efficiency must be certified to within this of 1. */
  readonly tolerance: number;
  /** A design that is likely to be near the optimum. */
  readonly start?: Design;
  /** For a worst case: the goals' multipliers at a start that is very near, so that the softest stages can be skipped. */
  readonly shares?: Vector;
  /** True where only the value matters, so that a certified design need not be brought to rest. */
  readonly isRough?: boolean;
  readonly progress?: Progress;
}

/** One way to run the method of multipliers. */
export interface Strategy {
  /** See `Descent`. */
  readonly settling: number;
  /** The least softness of ties. Sharper ones settle in fewer rounds, but rounding then hides a tiny share. */
  readonly sharpestTie: number;
  /** It gives up after this many rounds in which Newton's method did not converge. */
  readonly mostStalls: number;
  readonly mostRounds?: number;
}

/** Tried in turn. The tests hold, for each, a problem that the ones before it cannot solve. */
export const STRATEGIES: readonly Strategy[] = [
  { settling: 0, sharpestTie: 1e-5, mostStalls: 8 },
  { settling: 15, sharpestTie: 3e-2, mostStalls: 30 },
  { settling: 25, sharpestTie: 3e-2, mostStalls: 30 },
];

/** A round is one run of Newton's method and one search for points to add. These only end a hopeless search. */
const [MOST_SMOOTH_ROUNDS, MOST_ROUNDS] = [30, 120];
const MOST_STEPS = 60;
/** A certificate needs only half the digits of the points, so these further rounds may bring them to rest. */
const MOST_POLISHING_ROUNDS = 5;
/** A design that may lose a point has this many rounds to be certified without it. */
const MOST_PRUNING_ROUNDS = 5;
/** Softening only lowers a value, so a design that is this far above the floor even then cannot reach it. */
const HOPELESS_LOSS = 1e-2;
/** A smaller weight is on its way to 0, and so to a corner of the objective. */
const VANISHING_WEIGHT = 1e-7;
/** A first design with a sensitivity this far above 1 lacks a point, and its multipliers would lead astray. */
const WILD_EXCESS = 10;
/** The shares of the tolerance left to Newton's method and to tidying, so that neither can spoil a certificate. */
const [NEWTON_SHARE, TIDYING_SHARE] = [1e-4, 1e-3];
/** Newton's share where the points need not be at rest. */
const ROUGH_SHARE = 0.1;

/** The optimum of any objective, or undefined if it cannot be certified. */
export function solveGenerally(
  objective: Objective,
  request: Request,
  strategies = STRATEGIES,
): Solution | undefined {
  const search = new Search(objective, request);
  let solution = objective.kind === "mean" && !objective.groups ? search.smoothly() : undefined;
  for (const strategy of strategies)
    solution ??= search.byMultipliers(
      strategy,
      request.start,
      strategy === strategies[0] ? request.shares : undefined,
    );
  return solution && search.pruned(solution);
}

/** Rounds of Newton's method, with the sensitivity's highest points added between them. */
class Search {
  /** The strongest so far: a proof holds whatever design it came from. */
  private proof?: Proof;
  private readonly effort: Effort;

  constructor(
    private readonly objective: Objective,
    private readonly request: Request,
  ) {
    this.effort = new Effort(objective.goals.length);
  }

  /** Most optima are at no corner, and need no softening. Gives up as soon as Newton's method falters. */
  smoothly(): Solution | undefined {
    const relaxation = new Relaxation(this.objective, { effort: this.effort });
    let design = this.request.start ?? startFor(this.objective);
    for (let round = 0; round < MOST_SMOOTH_ROUNDS; round++) {
      const start = relaxation.assess(design);
      if (!start) return undefined;
      const steps = 10 + 2 * design.points.length * Math.max(this.objective.region.freedom, 1);
      const { assessment, converged } = descend(relaxation, start, this.descent(steps));
      if (!converged || assessment.design.weights.some((weight) => weight < VANISHING_WEIGHT))
        return undefined;
      const proof = this.examine(assessment);
      const solution = this.conclude(assessment.design);
      if (solution) return solution;
      design = extended(this.objective, assessment.design, proof, this.request.tolerance);
      if (design === assessment.design) return undefined;
    }
    return undefined;
  }

  /** Ends when a certified design is at rest, or else when the stalls, the rounds or the effort run out. */
  byMultipliers(
    { settling, sharpestTie, mostStalls, mostRounds = MOST_ROUNDS }: Strategy,
    from?: Design,
    shares?: Vector,
  ): Solution | undefined {
    const { objective, effort } = this;
    const { tolerance, isRough } = this.request;
    effort.beginAttempt();
    const relaxation = new Relaxation(objective, { sharpestTie, effort });
    const schedule = new PenaltySchedule();
    let assessment = relaxation.open(schedule.softness, from, () => startFor(objective));
    if (assessment && shares) {
      schedule.skipSoftest();
      relaxation.recentre({ ...assessment, shares }, schedule.softness);
    }
    let [design, stalls, polishingRounds] = [assessment?.design, 0, 0];
    let solution: Solution | undefined;
    for (let round = 0; assessment && design && round < mostRounds; round++) {
      const start: Assessment | undefined = relaxation.assess(design) ?? relaxation.assess(assessment.design);
      if (!start) break;
      const before = assessment.design;
      const descent = descend(relaxation, start, { ...this.descent(MOST_STEPS), settling });
      assessment = descent.assessment;
      const proof = this.examine(assessment);
      const found = this.conclude(assessment.design, schedule.isSweeping && !solution);
      if (found && (isRough || distanceBetween(objective.region, before, assessment.design) < tolerance))
        return found;
      solution = found ?? solution;
      stalls += Number(!descent.converged);
      polishingRounds += Number(solution !== undefined);
      if (stalls >= mostStalls || polishingRounds > MOST_POLISHING_ROUNDS || effort.isSpent) break;

      design = found ? assessment.design : extended(objective, assessment.design, proof, tolerance);
      const excess = proof.maxima[0].value - 1;
      schedule.advance(excess, design !== assessment.design);
      const holds = round === 0 ? excess >= WILD_EXCESS : schedule.holdsMultipliers;
      if (!holds) relaxation.recentre(assessment, schedule.softness);
    }
    return solution;
  }

  /** Where there are many optima, one from which no point can be taken. */
  pruned(solution: Solution): Solution {
    const { design } = solution;
    for (const i of sparePoints(this.objective, design, this.proof!, this.request.tolerance)) {
      const smaller = this.withSupportFrom(withoutPoint(design, i));
      if (smaller) return this.pruned(smaller);
    }
    return solution;
  }

  /** An optimum that this design's points can move to. The proof in hand serves, so no maxima are searched for. */
  private withSupportFrom(start: Design): Solution | undefined {
    const relaxation = new Relaxation(this.objective, { effort: this.effort });
    let assessment = relaxation.open(RESTING_SOFTNESS, start);
    for (let round = 0; assessment && round < MOST_PRUNING_ROUNDS; round++) {
      const from = relaxation.assess(assessment.design);
      if (!from) break;
      ({ assessment } = descend(relaxation, from, this.descent(MOST_STEPS)));
      if (assessment.value - this.proof!.floor > HOPELESS_LOSS) break;
      const solution = this.conclude(assessment.design);
      if (solution) return solution;
      relaxation.recentre(assessment, RESTING_SOFTNESS);
    }
    return undefined;
  }

  private descent(steps: number): Descent {
    return { tolerance: (this.request.isRough ? ROUGH_SHARE : NEWTON_SHARE) * this.request.tolerance, steps };
  }

  private examine(assessment: Assessment): Proof {
    const proof = prove(this.objective, witnessOf(this.objective, assessment), assessment.design.points);
    if (!this.proof || proof.floor > this.proof.floor) this.proof = proof;
    return proof;
  }

  /** The design tidied, if that is certified. With `complete`, designs with traces of weight added are tried too. */
  private conclude(found: Design, complete = false): Solution | undefined {
    const { tolerance, progress } = this.request;
    const simple = simplify(this.objective, found, TIDYING_SHARE * tolerance);
    for (const design of complete ? [simple, ...completions(this.objective, simple)] : [simple]) {
      const certificate = certify(this.objective, design, this.proof!);
      // A bound above 1 could only come of rounding too large to trust the rest.
      const gap = Math.abs(1 - certificate.bound);
      if (gap <= tolerance) return { design, certificate };
      if (gap < 1) progress?.(Math.log(gap) / Math.log(tolerance));
    }
    return undefined;
  }
}
