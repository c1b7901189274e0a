import * as arithmetic from "../../../src/core/numeric/double";

const [x, y] = [arithmetic.double(0.7), arithmetic.double(3.1)];

// The expected pairs are mpmath's at 50 digits: the nearest double, and the nearest double to what is left.
test.each([
  ["quotient", arithmetic.over(x, y), 0.2258064516129032, 1.3227943425554675e-17],
  ["product", arithmetic.times(x, y), 2.17, -4.44089209850063e-18],
  ["square root", arithmetic.squareRoot(y), 1.760681686165901, 1.2123119605752484e-17],
  ["exponential", arithmetic.exponential(arithmetic.negated(y)), 0.0450492023935578, 1.1396694461794552e-18],
  ["logarithm", arithmetic.logarithm(y), 1.1314021114911006, -2.1818295165838673e-18],
  ["sine", arithmetic.sine(y), 0.04158066243329049, -7.108355207879104e-19],
  ["cosine", arithmetic.cosine(x), 0.7648421872844885, -4.013780434022238e-17],
  ["angle", arithmetic.angle(x, arithmetic.negated(y)), 2.9195107516843133, -1.9554235320021366e-16],
])("the %s is right to 30 decimals", (_, found, high, low) => {
  expect(found.high).toBe(high);
  expect(Math.abs(found.low - low)).toBeLessThan(1e-30);
});
