import { seededRandom } from "../../../src/core/plan/random";
import { audit } from "../../support/audit";
import { seeds } from "../../support/near";
import { randomProblem } from "../../support/problems";

const faults = (list: number[]) =>
  list.map((seed) => [seed, audit(randomProblem(seededRandom(seed)))]).filter(([, fault]) => fault);

test("random valid problems are all solved and certified", () => {
  expect(faults(seeds(600))).toEqual([]);
});

// Their optima are singular or nearly so, or have weights of a millionth or less.
test.each([
  239, 2067, 8055, 8523, 9072, 13707, 14040, 14095, 15158, 16496, 17077, 17410, 31278, 32543, 35323, 35940,
  36768, 37713, 39067, 65885, 70691, 149475,
])("hard problem %d", (seed) => {
  expect(faults([seed])).toEqual([]);
});
