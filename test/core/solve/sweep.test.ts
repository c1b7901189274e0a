import { seeds } from "../../support/near";
import { SKIPPED, survey } from "../../support/surveys";

// The small edition of `npm run sweep`.
test.each([
  ["local", 600],
  ["exact", 60],
  ["compound", 60],
  ["bayes", 40],
  ["maximin", 6],
  ["constrained", 60],
])("random valid problems are all solved and certified: %s", (kind, count) => {
  const outcomes = seeds(count).map((seed) => [seed, survey(kind, seed)]);
  expect(outcomes.filter(([, fault]) => fault && fault !== SKIPPED)).toEqual([]);
  expect(outcomes.filter(([, fault]) => fault === SKIPPED).length).toBeLessThan(count / 5);
});

// Their optima are singular or nearly so, or have weights of a millionth or less.
test.each([
  239, 2067, 8055, 8523, 9072, 13707, 14040, 14095, 15158, 16496, 17077, 17410, 31278, 32543, 35323, 35940,
  36768, 37713, 39067, 65885, 70691, 103801, 149475, 289765, 1075792, 1194530,
])("hard problem %d", (seed) => {
  expect(survey("local", seed)).toBeUndefined();
});
