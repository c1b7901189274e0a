// Designs that are known in closed form, for models other than the inverse quadratic.
import { solveLocal } from "../../../src/core/solve";
import { followElfving } from "../../../src/core/solve/elfving";
import { goalsAt } from "../../../src/core/study/study";
import { problemArguments } from "../../../src/functions/cells/problem";
import { readProblem } from "../../../src/functions/study/problem";
import { IQDESIGN, IQEFFICIENCY, IQINFORMATION } from "../../../src/functions";
import { symmetricEigen } from "../../../src/core/numeric/eigen";
import { expectNear, pointsOf, seeds, weightsOf } from "../../support/near";

const expectDesign = (found, points: number[], weights = points.map(() => 1 / points.length)) =>
  expectNear([pointsOf(found), weightsOf(found)], [points, weights], 1e-8, 1e-10);

const typed = (degree: number) =>
  seeds(degree + 1)
    .map((k) => `${"abcdefg"[k]}*x^${k}`)
    .join("+");

describe.each([
  ["named", () => "POLY"],
  ["typed", typed],
])("polynomial regression, %s", (_, modelOf) => {
  const ones = (degree: number) => seeds(degree + 1).map(() => 1);
  const design = (degree: number, criterion: string, limit = 1) =>
    IQDESIGN(ones(degree), -limit, limit, criterion, null, modelOf(degree));

  test("D: the limits and the turning points of Legendre's polynomial", () => {
    expectDesign(design(1, "D"), [-1, 1]);
    expectDesign(design(3, "D"), [-1, -Math.sqrt(1 / 5), Math.sqrt(1 / 5), 1]);
    expectDesign(design(4, "D"), [-1, -Math.sqrt(3 / 7), 0, Math.sqrt(3 / 7), 1]);
  });

  test.each([2, 3, 4, 6])("D1, degree %d: Chebyshev's points, with half weight at the limits", (degree) => {
    const steps = seeds(degree + 1);
    expectDesign(
      design(degree, "D1"),
      steps.map((i) => -Math.cos((Math.PI * i) / degree)),
      steps.map((i) => (i % degree === 0 ? 0.5 : 1) / degree),
    );
  });

  test("A", () => expectDesign(design(2, "A"), [-1, 0, 1], [1 / 4, 1 / 2, 1 / 4]));

  test("E with a simple eigenvalue", () => {
    expectDesign(design(2, "E"), [-1, 0, 1], [1 / 5, 3 / 5, 1 / 5]);
    expectDesign(design(3, "E"), [-1, -0.5, 0.5, 1], [19 / 150, 56 / 150, 56 / 150, 19 / 150]);
  });

  test("E with tied eigenvalues", () => {
    expectDesign(design(1, "E"), [-1, 1]);
    // On [−b, b] with b² > 2, the slope's eigenvalue meets the lower of the other two, at 1 − 1/b².
    for (const limit of [2, 5]) {
      const [tied, found] = [1 - 1 / limit ** 2, design(2, "E", limit)];
      const end = tied / (2 * limit ** 2);
      expectDesign(found, [-limit, 0, limit], [end, 1 - 2 * end, end]);
      const { values } = symmetricEigen(IQINFORMATION(found, ones(2), modelOf(2)));
      expectNear(values.sort((a, b) => a - b).slice(0, 2), [tied, tied], 1e-8);
    }
  });

  test("E with many optima: any design for a line whose mean is 0 and mean square at least 1", () => {
    const problem = [ones(1), -3, 3, "E", null, modelOf(1)] as const;
    expectNear(IQEFFICIENCY([[-2], [2]], ...problem), 1, 1e-9);
    expectNear(IQEFFICIENCY([[-0.5], [0.5]], ...problem), 0.25, 1e-9);
  });
});

test.each([
  ["MM", [7, 3], 0, 20, [(3 * 20) / (2 * 3 + 20), 20]],
  ["IL", [3, 1], 0, 20, [(3 * 20) / (2 * 3 + 20), 20]],
  ["EMAX", [1, 2, 25], 0, 150, [0, (25 * 150) / (2 * 25 + 150), 150]],
  ["DECAY", [5, 0.25], 2, "Inf", [2, 2 + 1 / 0.25]],
])("the D-optimal design for %s", (model, theta, lower, upper, points) => {
  expectDesign(IQDESIGN(theta, lower, upper, "D", null, model), points);
});

test("a constant CV makes Michaelis–Menten linear, so its design is the two limits", () => {
  expectDesign(IQDESIGN([7, 3], 0.5, 20, "D", null, "MM", "cv"), [0.5, 20]);
});

test.each([0.6, 1.3, 1.8])(
  "Elfving's conditions lead from one guess's EC50 design to the next one's, at slope %d",
  (slope) => {
    const goalAt = (ec50) =>
      goalsAt(readProblem([0, 100, ec50, slope], problemArguments([0, 10000, "DS", 3, "4PL"])))[0];
    const { design } = followElfving(goalAt(130), solveLocal(goalAt(100)).design)!;
    const cold = solveLocal(goalAt(130)).design;
    expectNear([design.points, design.weights], [cold.points, cold.weights], 1e-6);
  },
);
