import { logLoss } from "../design/loss";
import { seededRandom } from "../plan/random";
import type { Design, Progress } from "../types";
import type { Case, Cases, Place } from "./cases";

export interface Shortfall {
  readonly at: Case;
  /** −log efficiency. */
  readonly value: number;
}

/** The lattice aims at steps of this size in a parameter's logarithm, within a budget of points. */
const [LATTICE_STEP, LATTICE_POINTS] = [0.3, 800];
/** Places on edges and faces, to make up for a lattice that had to be coarser than that. */
const SCATTERED = 400;
const MOST_CLIMBS = 24;
/** A lattice point this far below the worst is not expected to climb past it. */
const HOPELESS = 0.1;
const FINEST_STEP = 0.005;

/** Finds where in a box a design is least efficient: on a lattice, then by climbing from its worst points. */
export class WorstCaseSearch {
  /** The number of steps along each axis, a power of 2 so that places are exact and recur. */
  private readonly steps: number[];
  private readonly lattice: Case[] = [];
  private readonly scattered: Case[] = [];

  constructor(
    private readonly cases: Cases,
    progress?: Progress,
  ) {
    const wanted = cases.spans.map((span) => 2 ** Math.max(1, Math.ceil(Math.log2(span / LATTICE_STEP))));
    const steps = (this.steps = wanted.map((count) => Math.min(count, 256)));
    const size = (): number => steps.reduce((product, count) => product * (count + 1), 1);
    while (size() > LATTICE_POINTS && Math.max(...steps) > 1) steps[steps.indexOf(Math.max(...steps))] /= 2;
    const extra = steps.some((count, n) => count < wanted[n]) ? SCATTERED : 0;
    const total = size() + extra;
    for (let index = 0; index < total - extra; index++) {
      let rest = index;
      const place = steps.map((count) => {
        const level = rest % (count + 1);
        rest = (rest - level) / (count + 1);
        return level / count;
      });
      // The point before is a neighbour, except at the start of a line.
      this.lattice.push(cases.at(place, this.lattice[index - (place[0] === 0 ? steps[0] + 1 : 1)]));
      progress?.(index / total);
    }
    const random = seededRandom(1);
    for (let i = 0; i < extra; i++) {
      const inner = (n: number): boolean => n === i % steps.length || (i % 4 === 0 && random() < 0.5);
      this.scattered.push(
        cases.at(steps.map((_, n) => (inner(n) ? Math.round(random() * 1024) / 1024 : Math.round(random())))),
      );
      progress?.((total - extra + i) / total);
    }
  }

  /** The lattice's local maxima and the worst scattered places, worst first. */
  survey(design: Design): Shortfall[] {
    const all = this.lattice.map((at) => shortfall(design, at));
    const maxima = all.filter(({ at, value }, index) => {
      let stride = 1;
      return this.steps.every((count, n) => {
        const [before, after] = [all[index - stride], all[index + stride]];
        stride *= count + 1;
        return (at.place[n] === 0 || before.value < value) && (at.place[n] === 1 || after.value <= value);
      });
    });
    const scattered = this.scattered.map((at) => shortfall(design, at)).sort(worstFirst);
    return [...maxima, ...scattered.slice(0, MOST_CLIMBS / 2)].sort(worstFirst);
  }

  /** The local maxima reached from the survey's and from `known` bad cases, worst first. */
  search(design: Design, known: readonly Case[] = []): Shortfall[] {
    const surveyed = this.survey(design);
    if (surveyed[0].value === Infinity) return surveyed;
    const promising = surveyed
      .filter(({ value }) => value > surveyed[0].value - HOPELESS)
      .slice(0, MOST_CLIMBS);
    const starts = new Set([...promising.map(({ at }) => at), ...known]);
    const tops = [...starts].map((start) => this.climb(design, start));
    return tops.filter(({ at }, i) => tops.findIndex((other) => other.at === at) === i).sort(worstFirst);
  }

  /** A compass search, which stops when its steps are short and the ground between its neighbours is level. */
  private climb(design: Design, start: Case): Shortfall {
    let top = shortfall(design, start);
    const widest = Math.max(0, ...this.steps.map((count, n) => this.cases.spans[n] / count));
    for (let share = 1 / 4, moves = 0; share > 1e-6 && moves < 200 && top.value < Infinity;) {
      const before = top;
      let bend = 0;
      this.steps.forEach((count, n) => {
        const from = top;
        let fall = 0;
        for (const side of [1, -1]) {
          const place = moved(from.at.place, n, (side * share) / count);
          const next = place && shortfall(design, this.cases.at(place, from.at));
          fall += next ? from.value - next.value : -Infinity;
          if (!next || next.value <= from.value + 1e-7) continue;
          top = next;
          break;
        }
        bend = Math.max(bend, fall);
      });
      if (top !== before) moves++;
      else if (share * widest <= FINEST_STEP && bend < 2e-5) break;
      else share /= 4;
    }
    return top;
  }
}

/** Undefined at the edge of the box. */
function moved(place: Place, axis: number, step: number): Place | undefined {
  const to = Math.min(Math.max(place[axis] + step, 0), 1);
  return to === place[axis] ? undefined : place.map((share, n) => (n === axis ? to : share));
}

function shortfall(design: Design, at: Case): Shortfall {
  return { at, value: logLoss(at.goal, design) - at.least };
}

const worstFirst = (a: Shortfall, b: Shortfall): number => b.value - a.value || 0;
