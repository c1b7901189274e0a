import { checkpoint } from "../context";
import { logLoss } from "../design/loss";
import { climb, type Height } from "../numeric/climb";
import { seededRandom } from "../plan/random";
import type { Location } from "../robust/space";
import type { Design, Progress } from "../types";
import type { Case, Cases } from "./cases";

export interface Shortfall extends Height {
  readonly at: Case;
  /** Beside a jump, where the next case along may be quite different. */
  readonly isAtJump?: boolean;
  /** −log efficiency. */
  readonly value: number;
}

/** The lattice aims at steps of this size in the cases' `spans`, within a budget of points. */
const [LATTICE_STEP, LATTICE_POINTS] = [0.3, 800];
/** For one axis and for two, where they cost little: a quantity's efficiency has a cusp where its optimum loses a point. */
const FEWEST_STEPS = [16, 5];
/** Locations on edges and faces, to make up for a lattice that had to be coarser than that. */
const SCATTERED = 400;
const MOST_CLIMBS = 24;
/** A lattice point this far below the worst is not expected to climb past it. */
const HOPELESS = 0.1;

/** Finds where in a box a design is least efficient for one aim: on a lattice, then by climbing. */
export class WorstCaseSearch {
  /** The number of steps along each axis. */
  private readonly steps: number[];
  private readonly lattice: Case[] = [];
  private readonly scattered: Case[] = [];
  private last?: { design: Design; survey: Shortfall[] };

  constructor(
    private readonly cases: Cases,
    private readonly aim: number,
    progress?: Progress,
  ) {
    const fewest = FEWEST_STEPS[cases.spans.length - 1] ?? 2;
    const wanted = cases.spans.map((span) => Math.max(Math.ceil(span / LATTICE_STEP), fewest));
    const steps = (this.steps = wanted.map((count) => Math.min(count, 256)));
    const size = (): number => steps.reduce((product, count) => product * (count + 1), 1);
    while (size() > LATTICE_POINTS && Math.max(...steps) > 1) steps[steps.indexOf(Math.max(...steps))]--;
    const extra = steps.some((count, n) => count < wanted[n]) ? SCATTERED : 0;
    const total = size() + extra;
    const at = (shares: Location): Case =>
      cases.at(
        shares.map((share) => 2 * share - 1),
        aim,
      );
    for (let index = 0; index < total - extra; index++) {
      let rest = index;
      const shares = steps.map((count) => {
        const level = rest % (count + 1);
        rest = (rest - level) / (count + 1);
        return level / count;
      });
      this.lattice.push(at(shares));
      progress?.(index / total);
    }
    const random = seededRandom(1);
    for (let i = 0; i < extra; i++) {
      const inner = (n: number): boolean => n === i % steps.length || (i % 4 === 0 && random() < 0.5);
      this.scattered.push(
        at(steps.map((_, n) => (inner(n) ? Math.round(random() * 1024) / 1024 : Math.round(random())))),
      );
      progress?.((total - extra + i) / total);
    }
  }

  /** The lattice's local maxima and the worst scattered locations. */
  survey(design: Design): Shortfall[] {
    if (this.last?.design === design) return this.last.survey;
    const all = this.lattice.map((at) => shortfall(design, at));
    const maxima = all.filter(({ at: { location }, value }, index) => {
      let stride = 1;
      return this.steps.every((count, n) => {
        const [before, after] = [all[index - stride], all[index + stride]];
        stride *= count + 1;
        return (location[n] === -1 || before.value < value) && (location[n] === 1 || after.value <= value);
      });
    });
    const scattered = this.scattered.map((at) => shortfall(design, at)).sort(worstFirst);
    const [{ location }] = maxima.sort(worstFirst);
    const jumps = this.cases
      .besideJumps(location, design.points)
      .map((beside) => ({ ...shortfall(design, this.cases.at(beside, this.aim)), isAtJump: true }));
    this.last = { design, survey: [...maxima, ...jumps, ...scattered.slice(0, MOST_CLIMBS / 2)] };
    return this.last.survey;
  }

  /** The distinct local maxima above some starts, which come worst first. */
  climbFrom(starts: readonly Shortfall[], design: Design): Shortfall[] {
    const steps = this.steps.map((count) => 1 / (2 * count));
    const tops: Shortfall[] = [];
    for (const start of starts) {
      if (start.at.aim !== this.aim) continue;
      if (!start.isAtJump && tops.some(({ at }) => this.cases.areNear(at, start.at))) continue;
      const top = climb(start, steps, (location) => shortfall(design, this.cases.at(location, this.aim)));
      if (!tops.some(({ at }) => at === top.at)) tops.push(top);
    }
    return tops;
  }
}

/** The local maxima reached from the surveys' worst and from `known` bad cases, worst first. */
export function climbFromWorst(
  searches: readonly WorstCaseSearch[],
  design: Design,
  known: readonly Case[] = [],
): Shortfall[] {
  const surveyed = searches.flatMap((search) => search.survey(design)).sort(worstFirst);
  if (surveyed[0].value === Infinity) return surveyed;
  const isPromising = ({ value }: Shortfall): boolean => value > surveyed[0].value - HOPELESS;
  const starts = [
    ...surveyed.slice(0, MOST_CLIMBS * searches.length),
    ...known.map((at) => shortfall(design, at)),
  ].filter(isPromising);
  starts.sort(worstFirst);
  return searches.flatMap((search) => search.climbFrom(starts, design)).sort(worstFirst);
}

function shortfall(design: Design, at: Case): Shortfall {
  checkpoint();
  return { at, location: at.location, value: logLoss(at.goal, design) - at.least };
}

export const worstFirst = (a: Shortfall, b: Shortfall): number => b.value - a.value || 0;
