import { expectNear, seeds } from "../../support/near";
import { simulate, STUDIES } from "./simulation";
import { trial } from "./sweep";

test.each(seeds(12))("random study %i keeps its rules, and a small one is as good as enumeration", (seed) => {
  expect(trial(seed)).toEqual({ ms: expect.any(Number), fault: undefined });
});

test("a rival is rejected as often as promised", () => {
  const { promised, simulated } = simulate(STUDIES["MM against an exponential rise, σ 3"], 200);
  expect(promised).toBeGreaterThanOrEqual(0.8);
  expectNear(simulated, promised, 0, 3 * Math.sqrt((0.8 * 0.2) / 200));
});

test.each([6000156, 6000172])(
  "a dip between the ends of a steep curve's range is found, in study %d",
  (seed) => {
    expect(trial(seed)).toEqual({ ms: expect.any(Number), fault: undefined });
  },
);
