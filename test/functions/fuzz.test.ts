import { seededRandom } from "../../src/core/plan/random";
import { FUNCTIONS } from "../../src/hosts/catalogue";
import { outcomeFault, randomArguments } from "../support/cells";
import { seeds } from "../support/near";

/** These solve a thousand designs a call. */
const COSTLY = ["IQMAXIMIN", "IQROBUSTNESS"];

test.each(FUNCTIONS.map((compute) => [compute.spec.name, compute] as const))(
  "%s answers random cells with a clean result or an explained error",
  (name, compute) => {
    const faults = seeds(COSTLY.includes(name) ? 24 : 90).flatMap((seed) => {
      const args = randomArguments(compute, seededRandom(seed));
      const fault = outcomeFault(compute, args);
      return fault ? [{ seed, args, fault }] : [];
    });
    expect(faults).toEqual([]);
  },
);
