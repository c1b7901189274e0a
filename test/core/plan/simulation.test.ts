// `npm run simulate` runs the same checks at length. Each margin is three standard errors of the simulation.
import { expectNear } from "../../support/near";
import { DEER, simulatePower, simulatePrecision, simulateSampleSize } from "./simulation";

const TRIALS = 300;
const marginOf = (chance: number) => 3 * Math.sqrt((chance * (1 - chance)) / TRIALS);

test.each([{ sigma: 100 }, { sigma: 0.05, variance: 2 }])(
  "estimates scatter as promised, with %j",
  (noise) => {
    const { quantities, refused } = simulatePrecision({ ...DEER, ...noise }, 16, TRIALS);
    expect([quantities.length, refused]).toEqual([5, 0]);
    for (const { ratio, coverage } of quantities) {
      expectNear(ratio, 1, 3 / Math.sqrt(2 * TRIALS));
      expectNear(coverage, 0.95, 0, marginOf(0.95));
    }
  },
);

test.each([{ sigma: 600 }, { sigma: 0.25, variance: 2 }, { sigma: 400, theta: [0.0002865, 0.0002117, 0] }])(
  "the test finds a last term as often as promised, with %j",
  (study) => {
    const { promised, simulated } = simulatePower({ ...DEER, ...study }, 16, TRIALS);
    expectNear(simulated, promised, 0, marginOf(promised));
  },
);

test("the sample size gives the power wanted", () => {
  expectNear(simulateSampleSize({ ...DEER, sigma: 800 }, 0.9, TRIALS).simulated, 0.9, 0, marginOf(0.9));
});
