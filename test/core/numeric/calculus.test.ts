import { multiply, recentre, signChanges } from "../../../src/core/numeric/polynomial";
import { gaussLegendre, integrationNodes } from "../../../src/core/numeric/quadrature";
import { projectToSimplex } from "../../../src/core/numeric/simplex";
import { expectNear, seeds } from "../../support/near";

const withRoots = (roots: number[]) => roots.reduce((product, root) => multiply(product, [-root, 1]), [1]);

test("sign changes are found over twelve decades, and out to infinity", () => {
  const roots = [-3, 1e-6, 0.02, 1, 1.001, 7e5];
  expectNear(signChanges(withRoots(roots), -Infinity, Infinity), roots, 1e-11);
  expectNear(signChanges(withRoots(roots), 0.5, 10), [1, 1.001], 1e-11);
  expect(signChanges([1, 0, 1], -Infinity, Infinity)).toEqual([]);
});

test("recentring moves the roots", () => {
  expectNear(signChanges(recentre(withRoots([2, 6, 12]), 4, 2), -10, 10), [-1, 1, 4], 1e-13);
});

test.each([1, 2, 5, 8, 33])(
  "the Gauss–Legendre rule of %d points integrates every power it should",
  (count) => {
    const { nodes, weights } = gaussLegendre(count);
    const powers = seeds(2 * count);
    expectNear(
      powers.map((k) => nodes.reduce((sum, x, i) => sum + weights[i] * x ** k, 0)),
      powers.map((k) => 1 / (k + 1)),
      1e-13,
    );
  },
);

test("integration copes with a root singularity at an end", () => {
  const nodes = integrationNodes([0, 0.5, 1], (x) => x ** 0.2, Math.abs);
  expectNear(
    nodes.reduce((sum, { value, weight }) => sum + weight * value, 0),
    1 / 1.2,
    1e-10,
  );
});

test("projection to the simplex", () => {
  expectNear(projectToSimplex([0.5, 0.9, -2]), [0.3, 0.7, 0], 1e-15);
  expect(projectToSimplex([1e15, 1e15 + 0.5])).toEqual([0.25, 0.75]);
});
