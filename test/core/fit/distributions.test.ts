import { fCritical, fTail, noncentralFTail, t95 } from "../../../src/core/fit/distributions";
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
