import { chiSquaredTail, fCritical, fTail, noncentralFTail, t95 } from "../../../src/core/fit/distributions";
import { expectNear } from "../../support/near";

test.each([
  [0.001, 1, 0.979875021696356],
  [2, 2.5, 0.269011935375337],
  [4, 13, 0.0668403576482543],
  [3.84, 99997, 0.0500462949540898],
  [10000, 5, 1.89600142246237e-9],
  [156, 32, 7.58191933208182e-14],
  [400, 1000, 4.06228849952498e-75],
])("F = %d on 1 and %d degrees of freedom has the p-value of R's pf", (f, freedom, p) => {
  expectNear(fTail(f, freedom), p, 1e-10);
});

test.each([
  [1, 12.7062047361747, 405284734568.685],
  [2, 4.30265272974946, 999998.50000025],
  [2.5, 3.57465484200369, 84403.6493208655],
  [13, 2.16036865646279, 74.0171059170563],
  [1000, 1.96233908082641, 24.2289341524647],
  [99997, 1.95998770824633, 23.9311097382574],
])("the critical values on %d degrees of freedom are those of R's qt", (freedom, t, fAtOneInAMillion) => {
  expectNear([t95(freedom), fCritical(1e-6, freedom)], [t, fAtOneInAMillion], 1e-10);
});

test.each([
  [4.67, 13, 1e-6, 0.04994074516791253],
  [4.67, 13, 11.4, 0.8765596364672988],
  [161, 1, 30, 0.3330454717745185],
  [3.84, 99997, 8, 0.8075312982069316],
  [500, 3, 900, 0.8539896041647927],
  [4e5, 1, 1e5, 0.38292448246711996],
  [1e6, 2, 3e6, 0.9502126826967903],
])("F = %d on %d with noncentrality %d has the tail of SciPy's ncf", (f, freedom, noncentrality, tail) => {
  expectNear(noncentralFTail(f, freedom, noncentrality), tail, 1e-9);
});

test.each([
  [0.05, 9, 4, 3.6330885114190794, 0.2977993692909602],
  [1e-12, 1, 7, 5.928999004969063e23, 1.3722142459159523e-12],
  [0.999999, 3, 2, 1.0000008333628299e-6, 0.9999999502128072],
  [0.01, 100000.0, 1000, 1.1075708598921985, 0.014302771907425547],
  [0.5, 2.5, 11, 1.2525668796453922, 0.6670769095339258],
  [1e-9, 40, 3, 27.067435925626597, 2.68235139058854e-6],
])(
  "at level %d, F on %d and numerator %d has SciPy's quantile and power",
  (alpha, freedom, numerator, f, power) => {
    expectNear(fCritical(alpha, freedom, numerator), f, 1e-4 * Math.max(1e-4, 1e-12 / alpha));
    expectNear(fTail(fCritical(alpha, freedom, numerator), freedom, numerator), alpha, 1e-9);
    expectNear(noncentralFTail(f, freedom, 6, numerator), power, 1e-8);
  },
);

test.each([
  [3.84, 1, 0.05004352124870519, 0.7536957973438552],
  [0.2, 5, 0.9991138612111875, 0.9999704769583262],
  [120, 30, 1.0202758541470007e-12, 1.8124562027985906e-9],
  [10000.0, 9900, 0.23791543091252915, 0.2536223275214231],
])("χ² = %d on %d has SciPy's tails, and is F with a known σ", (x, freedom, central, noncentral) => {
  expectNear([chiSquaredTail(x, freedom), chiSquaredTail(x, freedom, 7)], [central, noncentral], 1e-9);
  expectNear(freedom * fCritical(central, Infinity, freedom), x, 1e-9);
});
