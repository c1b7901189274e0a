import { seeds } from "../../support/near";
import { KINDS, type Kind } from "./cases";
import { trial } from "./trial";

test.each(Object.keys(KINDS) as Kind[])("no dense search beats a certificate for %s", (kind) => {
  const outcomes = seeds(2).map((seed) => trial(kind, 2 + seed));
  expect(outcomes.filter(({ verdict }) => verdict !== "right")).toEqual([]);
});
