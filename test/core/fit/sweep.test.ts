// test/bench/fits.ts runs the same sweep at length.
import { seeds } from "../../support/near";
import { KINDS, shapedCase } from "./shapes";
import { judge, randomCase, TRUTHS } from "./sweep";

const faults = (outcomes) => outcomes.filter((outcome) => outcome !== "fitted" && outcome !== "no minimum");

test.each(Object.keys(TRUTHS))("%s needs no start to do as well as one at the true parameters", (name) => {
  const outcomes = seeds(8).map((seed) => {
    const variance = [0, 0, 1, 2][seed % 4];
    return judge(randomCase(name, seed, variance), variance);
  });
  expect(faults(outcomes)).toEqual([]);
  expect(outcomes.filter((outcome) => outcome === "fitted").length).toBeGreaterThan(4);
});

test.each(KINDS)("$name, among the $kind, needs no start either", ({ kind, name }) => {
  const outcomes = seeds(3).map((seed) => judge(shapedCase(kind, name, seed)));
  expect(faults(outcomes)).toEqual([]);
  expect(outcomes).toContain("fitted");
});

test("the deepest valley is found when the best starts all lie in another", () => {
  expect(judge(randomCase("HAINES", 233, 0))).toBe("fitted");
});
