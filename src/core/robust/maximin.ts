import { worstOf } from "../design/objective";
import { NoAnswerError } from "../errors";
import { TOLERANCE, trySolving } from "../solve";
import type { Design, Progress } from "../types";
import { Cases, type Case } from "./cases";
import type { Box } from "./scenarios";
import type { Uncertain } from "./uncertain";
import { WorstCaseSearch } from "./worstCase";

const MOST_ROUNDS = 100;
const ADDED_PER_ROUND = 8;
/** The share of the progress that solving the lattice stands for. */
const LATTICE_SHARE = 0.5;

/**
 * The design with the best lowest efficiency over a box. The optimum for a few bad cases bounds what any design
 * can reach over the whole box, so the worst cases of each design are added until that design meets the bound.
 */
export function maximin(problem: Uncertain, box: Box, progress?: Progress): Design {
  const cases = new Cases(problem, box);
  const middle = cases.at(cases.spans.map(() => 0.5));
  if (cases.spans.length === 0) return middle.design;
  const search = new WorstCaseSearch(cases, (fraction) => progress?.(LATTICE_SHARE * fraction));
  let { design } = middle;
  // No design is more than fully efficient, so 0 is the first bound.
  let [held, active, floor]: [Case[], Case[], number] = [[middle], [], 0];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    // Climbing costs new optima, so it waits until the lattice has little more to say.
    let worst = search.survey(design);
    if (worst[0].value < floor + 10 * TOLERANCE.maximin) worst = search.search(design, active);
    const gap = worst[0].value - floor;
    if (gap <= TOLERANCE.maximin / 2) return design;
    progress?.(
      LATTICE_SHARE + (1 - LATTICE_SHARE) * Math.max(Math.log(gap) / Math.log(TOLERANCE.maximin / 2), 0),
    );

    const added = worst
      .filter(({ at, value }) => value > floor && !held.includes(at))
      .slice(0, ADDED_PER_ROUND);
    held = [...held, ...added.map(({ at }) => at)];
    const objective = worstOf(
      held.map(({ goal }) => goal),
      held.map(({ least }) => least),
    );
    const solution = trySolving(objective, {
      tolerance: TOLERANCE.maximin / 10,
      start: round > 0 ? design : undefined,
    });
    if (!solution) break;
    ({ design } = solution);
    floor = Math.max(floor, solution.certificate.floor);
    active = held.filter((_, g) => solution.certificate.witness.shares[g] > 0);
  }
  throw new NoAnswerError(
    "No design could be shown to be best over the whole box. Bring low and high closer together.",
  );
}
