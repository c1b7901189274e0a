import { normalDistribution } from "../../../src/core/numeric/normal";
import { expectNear } from "../../support/near";

test.each([
  [-37, 5.7255712225239266e-300],
  [-20, 2.7536241186061556e-89],
  [-10, 7.61985302416047e-24],
  [-6, 9.865876450376946e-10],
  [-3.5, 0.00023262907903552502],
  [-2, 0.022750131948179195],
  [-1.99, 0.02329546775021182],
  [-1, 0.15865525393145707],
  [-1e-9, 0.49999999960105773],
  [0, 0.5],
  [0.3, 0.6179114221889526],
  [1.99, 0.9767045322497881],
  [2, 0.9772498680518208],
  [5, 0.9999997133484281],
])("the normal distribution at %d agrees with SciPy's", (z, expected) => {
  // Rounding z² alone moves the tail by this much.
  expectNear(normalDistribution(z), expected, 1e-14 + z * z * Number.EPSILON);
});

test("it has limits, and passes on what is no number", () => {
  expect([-Infinity, Infinity, NaN].map(normalDistribution)).toEqual([0, 1, NaN]);
});
