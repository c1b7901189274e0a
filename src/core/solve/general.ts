import { certify, prove, type Certificate, type Proof } from "../design/certificate";
import type { Objective } from "../design/objective";
import { coordinate } from "../points";
import type { Design, Point, Progress } from "../types";
import { Effort } from "./effort";
import { completions, simplify } from "./finish";
import { descend } from "./newton";
import { Relaxation, witnessOf, type Assessment } from "./relaxation";
import { startFor } from "./start";
import { distanceBetween, withPoints } from "./support";

export interface Solution {
  readonly design: Design;
  readonly certificate: Certificate;
}

export interface Request {
  /** The efficiency must be certified to within this of 1. */
  readonly tolerance: number;
  /** A design that is likely to be near the optimum. */
  readonly start?: Design;
  readonly progress?: Progress;
}

/**
 * The softness of each round. It rests at a level where rounding leaves the witness alone. The dips let the
 * witness travel when the optimum has weights far below that level.
 */
const SOFTNESS = [1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-6, 1e-6];
const DIP = [1e-7, 1e-8, 1e-9, 1e-10, 1e-11, 1e-12, 1e-12, 1e-9, 1e-7, 1e-6, 1e-5, 1e-5, 1e-6];
const MOST_ROUNDS = 120;
const WILD_EXCESS = 10;

interface Manner {
  readonly settling: number;
  readonly sharpestTie: number;
  /** How many rounds may end before Newton's method has converged. */
  readonly patience: number;
}

/** Tried in turn. The slower ones are for optima that have weights of a millionth or less beside a corner. */
const MANNERS: readonly Manner[] = [
  { settling: 0, sharpestTie: 1e-5, patience: 12 },
  { settling: 15, sharpestTie: 3e-2, patience: 30 },
  { settling: 25, sharpestTie: 3e-2, patience: 30 },
  { settling: 0, sharpestTie: 3e-2, patience: MOST_ROUNDS },
];

/** The optimum of any objective, or undefined if it cannot be certified. */
export function solveGenerally(objective: Objective, request: Request): Solution | undefined {
  const search = new Search(objective, request);
  let solution = objective.kind === "mean" ? search.directly() : undefined;
  for (const manner of MANNERS) solution ??= search.softly(manner);
  return solution;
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
  directly(): Solution | undefined {
    const relaxation = new Relaxation(this.objective, { effort: this.effort });
    let design = this.request.start ?? startFor(this.objective);
    for (let round = 0; round < MOST_ROUNDS / 4; round++) {
      const start = relaxation.assess(design);
      if (!start) return undefined;
      const { assessment, converged } = descend(
        relaxation,
        start,
        this.descent(10 + 2 * design.points.length),
      );
      if (!converged || assessment.design.weights.some((weight) => weight < 1e-7)) return undefined;
      const proof = this.examine(assessment);
      const solution = this.conclude(assessment.design);
      if (solution) return solution;
      design = this.extend(assessment, proof);
      if (design === assessment.design) return undefined;
    }
    return undefined;
  }

  softly({ settling, sharpestTie, patience }: Manner): Solution | undefined {
    const { objective, request, effort } = this;
    effort.beginAttempt();
    const relaxation = new Relaxation(objective, { sharpestTie, effort });
    let assessment =
      (request.start && relaxation.assess(request.start)) ?? relaxation.assess(startFor(objective));
    if (!assessment) return undefined;
    relaxation.recentre(assessment, SOFTNESS[0], false);
    let [design, stage, spare, stayed] = [assessment.design, 0, 6, 0];
    let solution: Solution | undefined;
    for (let round = 0; round < MOST_ROUNDS && spare > 0 && patience > 0; round++) {
      const start = relaxation.assess(design) ?? relaxation.assess(assessment.design);
      if (!start) break;
      const before = assessment.design;
      const descent = descend(relaxation, start, { ...this.descent(60), settling });
      assessment = descent.assessment;
      if (!descent.converged) patience--;
      const proof = this.examine(assessment);
      const found = this.conclude(assessment.design, stage > SOFTNESS.length + 1 && !solution);
      // A certificate needs only half the digits of the points, so the rounds go on until those are at rest.
      if (found && distanceBetween(objective.region, before, assessment.design) < request.tolerance)
        return found;
      solution = found ?? solution;
      if (solution) spare--;
      design = this.extend(assessment, proof);
      const excess = proof.maxima[0].value - 1;
      // At the lowest softness, rounding alone can keep the excess up.
      stayed += Number(excess < 1e-6);
      if (design === assessment.design || excess < softnessAt(stage) || stayed > 3)
        [stage, stayed] = [stage + 1, 0];
      if (effort.isSpent) break;
      // A first design that lacks a point has a wild witness, and a centre there leads the search astray.
      if (round > 0 || excess < WILD_EXCESS) relaxation.recentre(assessment, softnessAt(stage));
    }
    return solution;
  }

  private descent(steps: number): { tolerance: number; steps: number } {
    return { tolerance: 1e-4 * this.request.tolerance, steps };
  }

  private examine(assessment: Assessment): Proof {
    const proof = prove(this.objective, witnessOf(assessment), assessment.design.points);
    if (!this.proof || proof.floor > this.proof.floor) this.proof = proof;
    return proof;
  }

  private conclude(found: Design, complete = false): Solution | undefined {
    const { tolerance, progress } = this.request;
    const simple = simplify(this.objective, found, 1e-3 * tolerance);
    for (const design of complete ? [simple, ...completions(this.objective, simple)] : [simple]) {
      const certificate = certify(this.objective, design, this.proof!);
      // A bound above 1 could only come of rounding too large to trust the rest.
      const gap = Math.abs(1 - certificate.bound);
      if (gap <= tolerance) return { design, certificate };
      if (gap < 1) progress?.(Math.log(gap) / Math.log(tolerance));
    }
    return undefined;
  }

  /** The design with a trace of weight at each new maximum of the sensitivity above 1. */
  private extend({ design }: Assessment, { maxima }: Proof): Design {
    const { region } = this.objective;
    const [grid] = region.grids;
    const excess = maxima[0].value - 1;
    // An old point will climb to a maximum beside it, unless a singularity holds it at the lower limit.
    const isApart = (old: Point, u: Point): boolean =>
      region.cellsBetween(old, u) > (old === grid[0] ? 0 : 1e-4);
    const added = maxima
      .filter(({ value }) => value - 1 > Math.max(0.1 * excess, 0.1 * this.request.tolerance))
      .map(({ point }) => point)
      .filter(
        (u) =>
          (region.allowed || coordinate(u, 0) <= grid[grid.length - 1]) &&
          design.points.every((old) => isApart(old, u)),
      );
    return added.length > 0 ? withPoints(design, added, 1e-16) : design;
  }
}

function softnessAt(stage: number): number {
  return SOFTNESS[stage] ?? DIP[(stage - SOFTNESS.length) % DIP.length];
}
