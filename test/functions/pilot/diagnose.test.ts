import { IQDIAGNOSE, IQFIT, IQPREDICT, IQRESIDUALS } from "../../../src/functions";
import { EXPERIMENTS, generated, verdicts } from "../../core/fit/simulation";
import { expectNear, seeds } from "../../support/near";
import { byLabel, INHIBITED, SUBSTRATE, UNINHIBITED } from "./support";

const diagnosis = (...args: any[]) => byLabel((IQDIAGNOSE as any)(...args));
const flagged = (...args: any[]) =>
  (IQRESIDUALS as any)(...args)
    .slice(1)
    .flatMap((row, i) => (row.includes("Outlier") ? i : []));
const spoilt = (changes) => INHIBITED.map((y, i) => changes[i] ?? y);

describe("the verdict", () => {
  test("on a good fit finds no fault", () => {
    const table = diagnosis(SUBSTRATE, INHIBITED, "HALDANE");
    expect(table).toMatchObject({
      Verdict: "No fault was found in the fit.",
      Remedy: "",
      Outliers: 0,
      Parameters: "None in doubt",
    });
    expectNear(table["Lack of fit p-value"], 0.0892851545, 1e-6);
  });

  test("on the wrong model blames the model, and not the replicates that it misses", () => {
    const table = diagnosis(SUBSTRATE, INHIBITED, "MM");
    expect(table).toMatchObject({
      Verdict: expect.stringMatching(/^MM does not follow .* at 32\.$/),
      Outliers: 0,
    });
    expectNear(table["Lack of fit p-value"], 4.93357197e-7, 1e-6);
  });

  test.each([
    [
      "replicates",
      [0, 0, 50, 50, 100, 100, 150, 150, 200, 200],
      [4.1, 3.8, 6.5, 6.9, 8, 8.3, 8.6, 8.2, 8.3, 8.6],
      null,
    ],
    ["none", [0, 30, 60, 90, 120, 150, 180], [4.1, 5.9, 7, 8, 8.3, 8.6, 8.3], null],
    ["the control skipped", [0, 30, 60, 90, 120, 150, 180], [4.1, 5.9, 7, 8, 8.3, 8.6, 8.3], "cv"],
  ])("on a yield with no nitrogen offers a baseline, with %s", (_, u, y, variance) => {
    const { Verdict, Remedy } = diagnosis(u, y, null, variance);
    expect(`${Verdict} ${Remedy}`).toMatch(/^IQ1 does not follow the data: it must be 0 at 0.* baseline/);
  });

  test("finds runs in the residuals where there are no replicates", () => {
    const u = seeds(20);
    const table = diagnosis(
      u,
      u.map((x) => Math.sqrt(x + 9) + 0.01 * Math.sin(x * x)),
      "POLY1",
    );
    expect(table).toMatchObject({
      Verdict: expect.stringMatching(/in runs/),
      "Lack of fit p-value": "No replicates",
    });
  });

  test("finds scatter that grows, and is content once variance says so", () => {
    const [u, y, model] = generated(
      { ...EXPERIMENTS["4PL, 24 runs"], repeats: 8, variance: "cv", sigma: 0.1 },
      1,
    );
    expect(diagnosis(u, y, model)).toMatchObject({
      Verdict: expect.stringMatching(/^The scatter grows/),
      Remedy: 'Set variance to "poisson" or "cv".',
    });
    expect(diagnosis(u, y, model, "cv").Verdict).toMatch(/^No fault/);
  });

  test("names over-dispersion among dishes", () => {
    const [u, y] = [
      [1, 1, 1, 2, 2, 2, 3, 3, 3],
      [0.04, 0.4, 0.2, 0.26, 0.76, 0.5, 0.6, 0.96, 0.8],
    ];
    const table = diagnosis(
      u,
      y,
      "LOGIT",
      "binomial",
      null,
      u.map(() => 50),
    );
    expect(table.Verdict).toMatch(/over-dispersion/);
    expect(table.Dispersion).toBeGreaterThan(5);
  });

  test.each([
    [SUBSTRATE, UNINHIBITED, "HALDANE", /^Ki is negative/],
    [SUBSTRATE, UNINHIBITED, "V*x/(K+x+c*x^2); c>=0", /^c is at its bound of 0$/],
    [[1, 2, 4, 8, 16, 32], [3, 5.2, 6.4, 8.1, 8.5, 8.7], "HALDANE", /^Ki is barely determined/],
  ])("names a doubtful parameter", (u, y, model, words) => {
    expect(diagnosis(u, y, model).Parameters).toMatch(words);
  });

  test("does not pass what it could not test, and finds nothing in rounding", () => {
    expect(diagnosis([1, 3], [5, 7.5], "MM").Verdict).toMatch(/cannot be checked/);
    const exact = diagnosis(SUBSTRATE, IQPREDICT(SUBSTRATE, [10, 2], "MM"), "MM");
    expect(exact).toMatchObject({ Verdict: expect.stringMatching(/^No fault.* exactly/), Outliers: 0 });
  });

  test.each(["HALDANE, 14 runs", "HALDANE, 7 runs"])("is seldom a false alarm, for %s", (name) => {
    const { shape, scatter, outlier } = verdicts(EXPERIMENTS[name], 60, 0);
    expect(shape + scatter + outlier).toBeLessThan(0.1);
  });
});

describe("outliers", () => {
  test.each([[{ 6: 3.1 }], [{ 13: 400 }], [{ 0: 60 }], [{ 6: 3.1, 9: 4 }], [{ 3: 0, 8: 1, 12: 2 }]])(
    "%j are found, and no others",
    (changes) => {
      expect(flagged(SUBSTRATE, spoilt(changes), "HALDANE")).toEqual(Object.keys(changes).map(Number));
    },
  );

  test("one at the end of the range cannot hide by drawing the line to itself", () => {
    const u = [...seeds(12), 30];
    expect(
      flagged(
        u,
        u.map((x) => (x === 30 ? 5 : x + 0.2 * Math.sin(x * x))),
        "POLY1",
      ),
    ).toEqual([12]);
  });

  test("are named in the verdict, and stay in the fit", () => {
    const y = spoilt({ 6: 3.1 });
    expect(diagnosis(SUBSTRATE, y, "HALDANE").Verdict).toMatch(/^One response is an outlier, 3.1 at 4/);
    const fitted = IQRESIDUALS(SUBSTRATE, y, "HALDANE")
      .slice(1)
      .map((row) => row[2]);
    expectNear([fitted], IQPREDICT(SUBSTRATE, IQFIT(SUBSTRATE, y, "HALDANE"), "HALDANE"), 1e-9);
  });

  test("are found among blocks and among dishes", () => {
    const stray = (y, _, spread, i) => (i === 9 ? y + 12 * spread : y);
    expect(flagged(...generated(EXPERIMENTS["QUADRATICPLATEAU, 4 blocks of 7"], 0, stray))).toEqual([9]);
    const dishes = generated({ ...EXPERIMENTS["LOGIT, 15 dishes of 10 trials"], trials: 30 }, 0);
    dishes[1][8] = [0];
    expect(flagged(...dishes)).toEqual([8]);
  });

  test("are not made of the few single trials that keep a curve from being a step", () => {
    expect(flagged(...generated(EXPERIMENTS["LOGIT, 60 single trials"], 0))).toEqual([]);
  });
});

describe("IQRESIDUALS", () => {
  test("keeps the rows' order, and gives each residual over its own standard error", () => {
    // The line is 0.6 + 0.8·u, with σ² = 1.2 and leverages of 0.6, 0.3 and 0.2.
    const over = (residual, leverage) => residual / Math.sqrt(1.2 * (1 - leverage));
    expectNear(
      IQRESIDUALS([5, 1, 2, 3, 4], [4, 1, 3, 2, 5], "POLY1"),
      [
        ["Setting", "Response", "Fitted", "Standardised residual", "Flag"],
        [5, 4, 4.6, over(-0.6, 0.6), ""],
        [1, 1, 1.4, over(-0.4, 0.6), ""],
        [2, 3, 2.2, over(0.8, 0.3), ""],
        [3, 2, 3, over(-1, 0.2), ""],
        [4, 5, 3.8, over(1.2, 0.3), ""],
      ],
      1e-9,
    );
  });

  test("has a column for each setting, and marks a control that is not used", () => {
    expect(IQRESIDUALS(...generated(EXPERIMENTS["COMPETITIVE, 16 runs"], 0))[0].slice(0, 3)).toEqual([
      "S",
      "I",
      "Response",
    ]);
    expect(IQRESIDUALS([0, ...SUBSTRATE], [0.1, ...INHIBITED], "HALDANE", "cv")[1]).toEqual([
      0,
      0.1,
      0,
      "",
      "Not used",
    ]);
  });
});
