import { within } from "../../../src/core/context";
import { basisOf } from "../../../src/core/design/bases";
import { logLoss } from "../../../src/core/design/loss";
import { meanOf, refitted, valueOf } from "../../../src/core/design/objective";
import { findModel } from "../../../src/core/models";
import { BINOMIAL, CONSTANT } from "../../../src/core/noise";
import { rivalGoal } from "../../../src/core/rival";
import { solve, solveLocal } from "../../../src/core/solve";
import { expectNear, seeds } from "../../support/near";
import { survey } from "../../support/surveys";

function contest(model: string, theta: number[], [lower, upper]: number[], rival: string, noise = CONSTANT) {
  return rivalGoal(
    findModel(rival),
    basisOf({ curve: findModel(model).curve(theta), domain: { lower, upper }, noise }),
  );
}

test("the merit of a polynomial's last term is that of Chebyshev's polynomial", () => {
  for (const degree of [2, 3, 4]) {
    const theta = seeds(degree + 1).map((k) => (k === degree ? 3 : 1));
    const { design, certificate } = solveLocal(contest("POLY", theta, [-1, 1], `POLY${degree - 1}`));
    expectNear(Math.exp(-certificate.value), (3 / 2 ** (degree - 1)) ** 2, 1e-8);
    expectNear(
      design.points,
      seeds(degree + 1).map((k) => -Math.cos((Math.PI * k) / degree)),
      1e-6,
      1e-9,
    );
  }
});

test("two closest fits, both at infinity, are held together", () => {
  // A step fits one end exactly and the mean of the other two points, whose distance is w·v/(w + v) with 2w + v = 1.
  const { design, certificate } = solveLocal(contest("POLY2", [0, 0, 1], [-1, 1], "LOGISTIC"));
  expectNear(Math.exp(-certificate.value), 3 - 2 * Math.SQRT2, 2e-4);
  expectNear(design.weights, [1 - Math.SQRT1_2, Math.SQRT2 - 1, 1 - Math.SQRT1_2], 2e-2);
});

test("a rival that is held at 0 is told apart there, by one point", () => {
  expect(solveLocal(contest("DECAY", [2, 1], [0, 3], "MM")).design).toEqual({ points: [0], weights: [1] });
});

test("a wave is not fooled by the first of its many local minima", () => {
  const { design, certificate } = solveLocal(
    contest("POLY3", [0, -0.7, 0, 1], [-1, 1], "a*SIN(b*x); b>=0; b<=8"),
  );
  const truth = (x: number) => x ** 3 - 0.7 * x;
  const total = (term: (x: number) => number) =>
    design.points.reduce<number>((sum, x, i) => sum + design.weights[i] * term(x as number), 0);
  const scanned = seeds(8000).map((n) => {
    const wave = (x: number) => Math.sin(((n + 1) / 1000) * x);
    return total((x) => truth(x) ** 2) - total((x) => truth(x) * wave(x)) ** 2 / total((x) => wave(x) ** 2);
  });
  expectNear(Math.exp(-certificate.value), Math.min(...scanned), 1e-4);
});

test("for proportions the merit is the deviance, which the other link cannot bring lower", () => {
  const { design, certificate } = solveLocal(contest("LOGIT", [0, 1], [-5, 5], "PROBIT", BINOMIAL));
  const logit = (x: number) => 1 / (1 + Math.exp(-x));
  function deviance(a: number, b: number) {
    const curve = findModel("PROBIT").curve([a, b]);
    return design.points.reduce<number>((sum, x, i) => {
      const [p, q] = [logit(x as number), curve.mean(x)];
      return sum + 2 * design.weights[i] * (p * Math.log(p / q) + (1 - p) * Math.log((1 - p) / (1 - q)));
    }, 0);
  }
  const scanned = seeds(41).flatMap((i) => seeds(201).map((j) => deviance((i - 20) / 400, 0.45 + j / 1000)));
  expectNear(Math.exp(-certificate.value), Math.min(...scanned), 2e-3);
});

test.each(["HALDANE", "V*x/(K+x+x^2/Ki)", "EMAX"])("a rival that holds the model is refused: %s", (rival) => {
  expect(() => contest("MM", [1, 2], [0, 30], rival)).toThrow(/can match the model exactly.*Swap/);
});

test("a design that the rival can pass through has no merit", () => {
  expect(
    logLoss(contest("HALDANE", [1, 2, 20], [0, 30], "MM"), { points: [1, 5], weights: [0.5, 0.5] }),
  ).toBe(Infinity);
});

test("an optimum that spreads along a sliding join is given with a caution", () => {
  const cautions = [];
  const goal = contest("MITSCHERLICH", [9, 0.015, 40], [0, 240], "LINEARPLATEAU");
  const { certificate } = within({ caution: (one) => cautions.push(one.cause) }, () => solveLocal(goal));
  expect(certificate.bound).toBeGreaterThan(0.98);
  expect(cautions).toEqual([expect.stringMatching(/only to within/)]);
});

test("existing runs count in the closest fit, and the linearised goal agrees at its design", () => {
  const goal = contest("POLY2", [0, 0, 1], [-1, 1], "POLY1");
  const objective = meanOf([goal], [1], { existing: { points: [-1, 1], weights: [0.5, 0.5] } });
  const { design, certificate } = solve(objective, { tolerance: 1e-6 });
  expectNear([design.points, design.weights], [[0], [1]], 1e-6, 1e-6);
  expectNear(Math.exp(-certificate.value), 0.5, 1e-6);
  expectNear(valueOf(refitted(objective, design), design), certificate.value, 1e-6);
});

test("random rivals agree with a scan of their parameters", () => {
  expect([...seeds(10), 29].filter((seed) => survey("rival", seed))).toEqual([]);
});
