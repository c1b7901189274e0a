import { seededRandom } from "../../../src/core/plan/random";
import { FUNCTIONS } from "../../../src/hosts/catalogue";
import { seeds } from "../../support/near";
import { outcomeFault, randomArguments } from "./arguments";

/** Longer work is left to the sweep. */
const MOST_CHECKPOINTS = 100;

test.each(FUNCTIONS.map((compute) => [compute.spec.name, compute] as const))(
  "%s answers random cells with a clean result or an explained error",
  (_, compute) => {
    const faults = seeds(60).flatMap((seed) => {
      const args = randomArguments(compute, seededRandom(seed));
      let checkpoints = 0;
      const fault = outcomeFault(compute, args, () => ++checkpoints > MOST_CHECKPOINTS);
      return fault ? [{ seed, args, fault }] : [];
    });
    expect(faults).toEqual([]);
  },
);
