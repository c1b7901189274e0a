import { seeds } from "../../support/near";
import { faultAtLarge, faultOnList } from "./sweep";

const faults = (faultOf: (seed: number) => string | undefined, count: number) =>
  seeds(count).flatMap((seed) => [faultOf(seed)].flatMap((fault) => (fault ? `${seed}: ${fault}` : [])));

test("a small problem on a list comes out as brute force has it, for means and worst cases", () => {
  expect(faults(faultOnList, 40)).toEqual([]);
});

test("a larger one keeps every rule of the request, and is no worse than rounding", () => {
  expect(faults((seed) => faultAtLarge(seed + 2), 8)).toEqual([]);
});
