// `npm run simulate -- fits` runs the same sweep at length.
import { seeds } from "../../support/near";
import { judge, TRUTHS } from "./sweep";

test.each(Object.keys(TRUTHS))("%s needs no start to do as well as one at the true parameters", (name) => {
  const outcomes = seeds(8).map((seed) => judge(name, seed, [0, 0, 1, 2][seed % 4]));
  expect(outcomes.filter((outcome) => outcome !== "fitted" && outcome !== "no minimum")).toEqual([]);
  expect(outcomes.filter((outcome) => outcome === "fitted").length).toBeGreaterThan(4);
});

test("the deepest valley is found when the best starts all lie in another", () => {
  expect(judge("HAINES", 233, 0)).toBe("fitted");
});
