import { IQDESIGN } from "../../../src/functions";
import { expectNear } from "../../support/near";

const TYPED = "E0+Emax*x/(ED50+x)";

describe("EMAX, whose gradient has polynomial form", () => {
  test("has its D-optimal middle dose at ED50·upper/(2·ED50 + upper)", () => {
    const expected = [0, 18.75, 150].map((dose) => [dose, 1 / 3]);
    expectNear(IQDESIGN([[0, 1, 25]], 0, 150, "D", null, "EMAX"), expected, 1e-14);
  });

  test.each([
    ["D", 25, 2, "constant"],
    ["A", 25, 0, "constant"],
    ["I", 25, -10, "constant"],
    ["D", 25, 0, "poisson"],
    ["D1", 25, 0, "cv"],
    ["D", -200, 0, "constant"],
  ])("agrees with its formula for %s, ED50 %d from %d, with %s noise", (criterion, half, lower, noise) => {
    const design = (model: string) => IQDESIGN([[5, 40, half]], lower, 150, criterion, null, model, noise);
    expectNear(design("EMAX"), design(TYPED), 1e-6);
  });

  test("is refused across its pole", () => {
    expect(() => IQDESIGN([[5, 40, 25]], -30, 150, "D", null, "EMAX")).toThrow(/pole at -25/);
  });
});
