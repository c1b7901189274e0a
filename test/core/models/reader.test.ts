import { InputError } from "../../../src/core/errors";
import { findModel, MODELS } from "../../../src/core/models";
import { seededRandom } from "../../../src/core/plan/random";

const valueOf = (expression: string, x = 3) => findModel(`a + 0*x + (${expression})`).curve([0]).mean(x);

describe("formulas read as Excel's do", () => {
  test.each<[string, number]>([
    ["2^3^2", 64],
    ["2^-1", 0.5],
    ["2^-1*4", 2],
    ["1-2-3", -4],
    ["12/2/3", 2],
    ["2*-x", -6],
    ["--x", 3],
    ["+x", 3],
    ["50%", 0.5],
    ["x%%", 0.0003],
    ["4^50%", 2],
    ["1.5E2 + .5e-1 + 2.", 152.05],
    ["(-x)^2", 9],
    ["(-x)^3", -27],
    ["x^-2", 1 / 9],
    ["x^1.5", 3 ** 1.5],
    ["LOG(1000)", 3],
    ["log(8, 2)", 3],
    ["Log10(x)", Math.log10(3)],
    ["LN(x)", Math.log(3)],
    ["POWER(x; 2)", 9],
    ["SQRT (x)", Math.sqrt(3)],
    ["ABS(-x)", 3],
    ["DEGREES(PI()) + RADIANS(90)", 180 + Math.PI / 2],
    ["TAN(x) + COT(x)", Math.tan(3) + 1 / Math.tan(3)],
    ["SEC(x) + CSC(x)", 1 / Math.cos(3) + 1 / Math.sin(3)],
    ["ACOS(1/x) + 2*ASIN(1/x)", Math.acos(1 / 3) + 2 * Math.asin(1 / 3)],
    ["ACOT(-x)", 2.819842099193151],
    ["SINH(x) + 2*COSH(x)", Math.sinh(3) + 2 * Math.cosh(3)],
    ["ASINH(x) + ACOSH(x) + ATANH(1/x)", Math.asinh(3) + Math.acosh(3) + Math.atanh(1 / 3)],
  ])("%s", (expression, expected) => expect(valueOf(expression)).toBeCloseTo(expected, 12));

  test.each<[string, number]>([
    ["-x^2", -9],
    ["-x²", -9],
    ["2^-x^2", 2 ** -9],
    ["EXP(-x^2/2)", Math.exp(-4.5)],
  ])("except that a sign applies to the whole power: %s", (expression, expected) =>
    expect(valueOf(expression)).toBeCloseTo(expected, 12),
  );

  test("display forms", () => {
    expect(valueOf("2·x² − 6÷x × 2 + 10⁻¹ + 2^x²")).toBeCloseTo(18 - 4 + 0.1 + 512, 12);
  });

  test("names ignore case, and come in order of first appearance", () => {
    const model = findModel(" = Vmax*X/(km + x) + VMAX*θ₀ + θ0*constructor + true");
    expect(model.parameterNames(5)).toEqual(["Vmax", "km", "θ₀", "constructor", "true"]);
    expect(model.matchesLabels).toBe(true);
    expect(findModel("y = a*u").curve([2]).mean(3)).toBe(6);
  });

  test.each([...MODELS.filter(({ size }) => size), findModel("IP4"), findModel("poly 3")])(
    "the formula listed for $name can be pasted back",
    (model) => {
      const typed = findModel(model.formula);
      const u = model.settings.length > 1 ? [1.7, 0.6] : 1.7;
      const theta = [1.3, 0.7, 2.1, 0.9, 0.4, 0.2].slice(0, model.size);
      expect(typed.parameterNames(theta.length)).toEqual(model.parameterNames(theta.length));
      for (const method of ["gradient", "gradientSlope"] as const) {
        const [got, expected]: number[][] = [[], []];
        typed.curve(theta)[method](u, got);
        model.curve(theta)[method](u, expected);
        expected.forEach((value, j) => expect(got[j]).toBeCloseTo(value, 12));
      }
      expect(typed.curve(theta).mean(u)).toBeCloseTo(model.curve(theta).mean(u), 12);
      expect(typed.curve(theta).slope(u)).toBeCloseTo(model.curve(theta).slope(u), 12);
    },
  );
});

describe("mistakes", () => {
  test.each<[string, RegExp]>([
    ["HALDAN", /"HALDAN" is not known. Did you mean HALDANE\?/],
    ["Michealis-Menton", /not known. Did you mean MM\?/],
    ["6PL", /not known.*4PL/],
    ["IQ3", /not known/],
    ["POLY12", /13 parameters; the limit is 12/],
    ["foo(a*x)", /unknown function "foo" at character 1/],
    ["a*x/(b+x", /never closed at character 5/],
    ["a*x)/b", /closes nothing at character 4/],
    ["a*x+", /missing value at character 5/],
    ["a*/x", /missing value at character 3/],
    ["a*()+x", /missing value at character 4/],
    ["a+2x", /missing operator at character 4/],
    ["a+2exp(x)", /missing operator at character 4/],
    ["a x+1", /missing operator at character 3/],
    ["(a+x)(b+x)", /missing operator at character 6/],
    ["POWER(x a)", /missing operator at character 9/],
    ["a*x²3", /missing operator at character 5/],
    ["a*x**2", /"\*\*" at character 4.*\^/],
    ["0,5*a*x", /character 2.*point/],
    ["EXP(0,5*a*x)", /2 arguments for EXP at character 1/],
    ["POWER(a*x,)", /missing argument/],
    ["1.2.3*a*x", /decimal point at character 4/],
    ["1e999*a*x", /number that cannot be read at character 1/],
    ["$B$2*x", /"\$" at character 1/],
    ["=a*x>1", /">" at character 5/],
    ["a*x+u", /both x and u/],
    ["a*sin(pi*x)", /"pi" at character 7.*PI\(\)/],
    ["a*t/(b+t)", /no setting x or u/],
    ["2*x", /no parameters/],
    [`${[..."abcdefghijklm"].join("+")}*x`, /13 parameters; the limit is 12/],
    [`a${"+x".repeat(1000)}`, /2,001 characters; the limit is 2,000/],
    [`${"(".repeat(65)}a*x${")".repeat(65)}`, /65 levels of nesting; the limit is 64/],
  ])("%#", (text, message) => expect(() => findModel(text)).toThrow(message));

  test("formulas at the limits are read", () => {
    const at2 = (text: string) => findModel(text).curve([1]).mean(2);
    expect(at2(`a${"+x".repeat(999)}`)).toBe(1999);
    expect(at2(`${"-".repeat(1996)}a*x`)).toBe(2);
    expect(at2(`${"(".repeat(64)}a*x${")".repeat(64)}`)).toBe(2);
  });
});

describe("seeded fuzz", () => {
  const random = seededRandom(6);
  const pick = <T>(items: readonly T[]) => items[Math.floor(random() * items.length)];
  const PIECES = [
    ..."xuabcθ0129.eE+-*/^%(),; ²⁻·−=\"'[]?:!$#\\\n😀",
    "exp(",
    "LN(",
    "pi()",
    "power(",
    "__proto__",
  ];
  const FUNCTIONS = ["EXP", "LN", "SQRT", "SIN", "TAN", "ASIN", "ATAN", "ABS", "TANH", "COSH", "-", ""];

  function wellFormed(depth: number): string {
    if (depth === 0) return pick(["x", "x", "a", "b", "c", "2", "0.5", "1", "0"]);
    if (random() < 0.1)
      return `${pick(["MIN(", "MAX(", `IF(${wellFormed(0)}<${wellFormed(0)},`])}${wellFormed(depth - 1)},${wellFormed(depth - 1)})`;
    if (random() < 0.3) return `${pick(FUNCTIONS)}(${wellFormed(depth - 1)})`;
    return `(${wellFormed(depth - 1)}${pick([..."+-*/^+*"])}${wellFormed(Math.floor(random() * depth))})`;
  }

  function mutated(): string {
    const text = wellFormed(3);
    const at = Math.floor(random() * text.length);
    return text.slice(0, at) + pick(PIECES) + text.slice(at + pick([0, 1, 2]));
  }

  test("any text gives a curve that is finite wherever it is accepted, or a clear error", () => {
    const soup = () => Array.from({ length: 1 + random() * 12 }, () => pick(PIECES)).join("");
    const outcomes = { accepted: 0, refused: 0 };
    for (let i = 0; i < 4500; i++) {
      const text = [soup, mutated, () => wellFormed(3)][i % 3]();
      const lower = pick([0, 0, 0.1, -1]);
      const values: number[] = [];
      try {
        const model = findModel(text);
        const curve = model.curve(Array.from({ length: model.size ?? 2 }, () => pick([0.3, 0.7, 1.7, -1.3])));
        curve.requireDefined({ lower, upper: 2 });
        for (let k = 0; k <= 20; k++) {
          const [u, gradient] = [lower + ((2 - lower) * k) / 20, [] as number[]];
          curve.gradient(u, gradient);
          values.push(curve.mean(u), ...gradient);
        }
        if (i % 10 === 0) values.push(curve.peak({ lower, upper: 2 })?.position ?? 0);
        outcomes.accepted++;
      } catch (error) {
        if (!(error instanceof InputError && /^(model|theta) .*\. .*\.$/s.test(error.message))) throw error;
        outcomes.refused++;
      }
      if (!values.every(Number.isFinite)) throw new Error(`${text} is not finite from ${lower} to 2`);
    }
    expect(Math.min(outcomes.accepted, outcomes.refused)).toBeGreaterThan(400);
  });
});
