import { within } from "../../../src/core/context";
import { messageOf } from "../../../src/core/errors";
import { findModel } from "../../../src/core/models";
import type { Evidence } from "../../../src/core/models/formula/settings";
import { IQDESIGN, IQFIT, IQPREDICT } from "../../../src/functions";
import { column, expectNear } from "../../support/near";

/** "settings: parameters". */
function shapeOf(text: string, evidence?: Evidence): string {
  const model = findModel(text, evidence);
  return `${model.settings.join(" ")}: ${model.parameterNames(model.size!).join(" ")}`;
}

describe("settings", () => {
  test.each<[string, Evidence, string]>([
    ["v(S) = Vmax*S/(Km+s)", {}, "S: Vmax Km"],
    ["v([S]; [I]) = V*[S]/(K*(1+[I]/J)+[S])", {}, "S I: V K J"],
    ["v = V*[S]/(K+[S])", {}, "S: V K"],
    ["v([S]) = kcat*[E]0*[S]/(Km+[S])", {}, "S: kcat E0 Km"],
    ["W(t) = A*[1 - x*exp{-u*t}]^3", {}, "t: A x u"],
    ["y ~ a*exp(-b*x)", {}, "x: a b"],
    ["V*S/(K*(1+I/J)+S)", { settings: ["[I] (µM)", "S (mM)"] }, "I S: V K J"],
    ["v(S,I) = V*S/(K*(1+I/J)+S)", { settings: ["I", "S"] }, "I S: V K J"],
    ["v(S) = V*S/(K+S)", { settings: ["I", "S"] }, "I S: V K"],
    ["v(S) = V*S/(K+S)", { settings: ["Substrate (mM)"] }, "S: V K"],
    ["A*x/(b+x)", { settings: ["A"] }, "x: A b"],
    ["u*t+a*t^2/2", { settings: ["t"], labels: ["u", "a"] }, "t: u a"],
    ["y(t) = a*COS(6.28*t/T)", { labels: ["a", "T"] }, "t: a T"],
    ["COMPETITIVE", { settings: ["Glucose", "Drug"] }, "S I: Vmax Km Ki"],
    ["COMPETITIVE", { settings: ["Inhibitor (nM)", "Glucose"] }, "I S: Vmax Km Ki"],
    ["PINGPONG", { settings: ["Second substrate", "Substrate"] }, "A B: Vmax Ka Kb"],
    ["NELDER; b21=0; b12=0", { settings: ["P", "K"] }, "N P: b00 b10 b01 b11"],
  ])("%s with %j", (text, evidence, shape) => expect(shapeOf(text, evidence)).toBe(shape));

  test("a catalogue model's own names for its settings are followed in any order", () => {
    const mean = (settings: string[], u: number[]) =>
      findModel("MIXED; Km=2", { settings }).curve([7, 3, 9]).mean(u);
    expect(mean(["I (nM)", "S"], [5, 1])).toBe(mean(["First", "Second"], [1, 5]));
  });

  test.each<[string, Evidence, RegExp]>([
    ["v(A,B,C,D,E) = a*A", {}, /5 settings; the limit is 4/],
    ["v(S,s) = a*S", {}, /two settings of one name/],
    ["v(S) = a*x", {}, /does not use "S"/],
    ["y(log dose) = a*x", {}, /does not list its settings by name/],
    ["f(x,a) = a*x", {}, /no parameters. List only the settings/],
    ["V*[S]/(K*(1+[I]/J)+[S])", {}, /no setting.*"y\(S, I\) ="/],
    ["a*x1+b*x2", {}, /no setting.*"y\(x1, x2\) ="/],
    ["y = mx + b", {}, /m\*x for mx/],
    ["V*S/(K+S)", { settings: ["Substrate"] }, /no setting x, u or "Substrate"/],
    ["v(S,I) = a*S*I", { settings: ["S", "J"] }, /settings S, I, but the study has S, J/],
  ])("%s with %j is refused", (text, evidence, message) =>
    expect(() => findModel(text, evidence)).toThrow(message),
  );

  test("a second spelling of a one-letter setting draws a caution, each time", () => {
    const cautions: string[] = [];
    const read = () =>
      within({ caution: (doubt) => cautions.push(messageOf(doubt)) }, () => shapeOf("y(t) = a*COS(t/T)+b*t"));
    expect([read(), read()]).toEqual(["t: a b", "t: a b"]);
    expect(cautions).toEqual(new Array(2).fill(expect.stringMatching(/T is read as the setting t/)));
  });

  test("a function of one setting refuses a model of two", () => {
    expect(() => IQDESIGN([7, 4, 2], 0, 30, "D", null, "COMPETITIVE")).toThrow(
      /settings S, I, but this function takes one/,
    );
  });
});

describe("letter case and e", () => {
  test.each<[string, Evidence, string]>([
    ["K/(1+EXP(-k*(x-m)))", {}, "x: K k m"],
    ["K/(1+EXP(-k*(x-m)))", { labels: ["K", "m"] }, "x: K k m"],
    ["K1*x/(k1+x)", {}, "x: K1 k1"],
    ["Vmax-vmax*Km/(KM+X)", {}, "x: Vmax Km"],
    ["A*x/(a+x)", { size: 2 }, "x: A a"],
    ["A*x/(a+x)", { size: 1 }, "x: A"],
    ["A*x/(a+x); a=2", { size: 1 }, "x: A"],
    ["A*a*x+b", {}, "x: A b"],
    ["K*x/(1+k*x)+B*b", {}, "x: K k B"],
    ["A*EXP(-a*x)+B*EXP(-b*x)", { size: 3 }, "x: A a B b"],
    ["A*EXP(-((x-486)/a)^2)", {}, "x: A a"],
    ["a*e^(-k*x)", {}, "x: a k"],
    ["a*e^(-k*x)", { size: 3 }, "x: a e k"],
    ["K/(1+e^(-k*(x-m)))", { size: 3 }, "x: K k m"],
    ["K/(1+e^(-k*(x-m)))", { size: 3, labels: ["K", "e", "m"] }, "x: K e m"],
    ["a*e^x", {}, "x: a e"],
    ["a*e^x", { size: 1 }, "x: a"],
    ["d/(1+(x/e)^b)", { size: 2 }, "x: d e b"],
  ])("%s with %j", (text, evidence, shape) => expect(shapeOf(text, evidence)).toBe(shape));

  test("a theta that fits only the one-name reading keeps its result", () => {
    expect(IQPREDICT(2, 6, "A*x/(a+x)")).toEqual([[1.5]]);
    expect(IQPREDICT(2, [6, 2], "A*x/(a+x)")).toEqual([[3]]);
  });
});

describe("fixed parameters and bounds", () => {
  test.each<[string, string, number[], number | null]>([
    ["4PL; Bottom=0; Top=100", "100/(1+(c/x)^h)", [3, 1.2], 300],
    ["substrate inhibition; ki = 12", "V*x/(K+x+x^2/12)", [10, 1], 50],
    ["IQ1; theta2=0.1", "x/(a+b*x+0.1*x^2)", [0.1, 2], null],
    ["IP3; θ3=0.1", "x/(a+b*x+c*x^2+0.1*x^3)", [1, 2, 0.5], 20],
    ["HAINES; β2=0.1", "(x+s)/(a+b*(x+s)+0.1*(x+s)^2)", [2, 0.5, 0.1], 20],
    ["POLY; θ0=0", "a*x+b*x^2", [1, 2], 1],
    ["a*EXP(-k*x)+c; c=LN(2)", "DECAY", [1, 2], 5],
    ["HALDANE; Ki>=0; Km<=0.5", "HALDANE", [10, 1, 12], 50],
  ])("%s designs as %s", (text, same, theta, upper) => {
    for (const criterion of ["D", "A"]) {
      const design = (model: string) => IQDESIGN(theta, 0, upper, criterion, null, model);
      expectNear(design(text), design(same), 1e-6);
    }
  });

  test("the exact certificate is kept where the polynomials allow it", () => {
    expect(findModel("IQ1; θ2=0.1").curve([1, 2]).polynomialForm?.numerators).toHaveLength(2);
    expect(findModel("IQ1; θ0=0.1").curve([1, 2]).polynomialForm).toBeUndefined();
  });

  test("what is known of the parameters follows them", () => {
    const model = findModel("HALDANE; Vmax=5; 0<Km≤50; 3<=Ki, Ki<Inf");
    expect(model.fixed).toEqual(new Map([["Vmax", 5]]));
    expect(model.positive).toEqual([0, 1]);
    expect(model.bounds).toEqual([
      { lower: 0, upper: 50 },
      { lower: 3, upper: Infinity },
    ]);
    const smaller = model.withoutLastTerm!(2)!;
    expect([smaller.bounds, smaller.curve([2]).mean(2)]).toEqual([[{ lower: 0, upper: 50 }], 2.5]);
  });

  test("a fit finds a falling curve between fixed ends, and stops at a bound", () => {
    const u = [0.1, 0.3, 1, 3, 10, 30];
    const y = column(u.map((dose) => 100 / (1 + (dose / 2) ** 1.5)));
    expectNear(IQFIT(column(u), y, "4PL; Bottom=0; Top=100"), [[2, -1.5]], 1e-8);
    const [[ec50]] = IQFIT(column(u), y, "4PL; Bottom=0; Top=100; h=-1");
    expectNear(IQFIT(column(u), y, "4PL; Bottom=0; Top=100; HillSlope>=-1"), [[ec50, -1]], 1e-6);
  });

  test.each<[string, RegExp]>([
    ["4PL; Botom=0", /no parameter "Botom". Its parameters are Bottom, Top, EC50, h/],
    ["4PL; Top=Bottom", /"Top=Bottom", whose value is not a number/],
    ["4PL; Top=", /whose value is not a number/],
    ["4PL; Top", /no fixed value or bound/],
    ["4PL (Bottom=0)", /no semicolon after 4PL/],
    ["MM; Km>5; Km<1", /already made Km at least 5/],
    ["MM; Km=1; Km=2", /already made Km at most 1/],
    ["MM; Vmax=1; Km=2", /fixes all of Vmax, Km/],
    ["POLY; θ0=0", /no degree/],
  ])("%s is refused", (text, message) => expect(() => findModel(text)).toThrow(message));
});

describe("decimal commas", () => {
  const at = (text: string, decimalMark?: "." | ",") =>
    within({ decimalMark }, () => findModel(text).curve([1]).mean(0.25));

  test.each<[string, "." | "," | undefined, number]>([
    ["a*x+b; b=0,5", undefined, 0.75],
    ["a*MAX(x;0,5)", undefined, 0.5],
    ["a*MAX(x,0,5)", undefined, 5],
    ["1,5*a*SQRT(0,25)*MIN(x;1)", undefined, 0.1875],
    ["0,5*a*x", ",", 0.125],
    ["a*POWER(2,3)*x", ",", 2],
    ["a*x+b; b=1,250", ",", 1.5],
    ["a*x+b; b=1.250", undefined, 1.5],
  ])("%s where the mark is %s", (text, mark, mean) => expect(at(text, mark)).toBe(mean));

  test("a value that could be thousands is refused", () => {
    expect(() => at("a*x+b; b=1,250")).toThrow(/could mean two numbers/);
    expect(() => at("a*x+b; b=1.250", ",")).toThrow(/could mean two numbers/);
  });
});
