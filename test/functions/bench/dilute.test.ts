import { InputError } from "../../../src/core/errors";
import { seededRandom } from "../../../src/core/plan/random";
import { IQDILUTE } from "../../../src/functions";

const column = (...values: number[]) => values.map((value) => [value]);

/** Follows the table as a person would, from the stocks alone, and gives what each solution then holds. */
function pipette(table: any[][], stocks: number[], smallest: number) {
  const names = stocks.map((_, k) => (stocks.length > 1 ? `Stock ${k + 1}` : "Stock"));
  const tubes = new Map(
    names.map((name, k) => [name, { holds: stocks.map((c, j) => (j === k ? c : 0)), left: Infinity }]),
  );
  for (const [name, ...cells] of table.slice(1).filter(([name]) => name !== "Caution")) {
    const [diluent, total] = cells.slice(-2);
    const takes = stocks
      .map((_, k) => ({ source: tubes.get(cells[3 * k + 1]), volume: cells[3 * k + 2] }))
      .filter(({ volume }) => volume !== 0);
    const volumes = [diluent, ...takes.map(({ volume }) => volume)];
    expect(volumes.reduce((sum, volume) => sum + volume) / total).toBeCloseTo(1, 11);
    expect(volumes.filter((volume) => volume !== 0 && volume < smallest * (1 - 1e-11))).toEqual([]);
    for (const { source, volume } of takes) expect((source!.left -= volume)).toBeGreaterThan(0);
    const holds = stocks.map(
      (_, k) => takes.reduce((sum, { source, volume }) => sum + source!.holds[k] * volume, 0) / total,
    );
    holds.forEach((held, k) => expect(Math.abs(held - cells[3 * k])).toBeLessThanOrEqual(1e-11 * held));
    tubes.set(name, { holds, left: total });
  }
  return [...tubes].filter(([name]) => name.startsWith("Solution")).map(([, tube]) => tube);
}

test("a 100 mM stock, 200 µL of each, and nothing under 2 µL", () => {
  expect(
    IQDILUTE(
      [
        [0, 8],
        [0.05, 8],
        [0.7, 40],
        [50, 40],
      ],
      100,
      200,
      2,
    ),
  ).toEqual([
    ["Make", "Concentration", "From", "Take", "Diluent", "Total"],
    ["Stock 1/10", 10, "Stock", 2, 18, 20],
    ["Stock 1/100", 1, "Stock 1/10", 2, 18, 20],
    ["Solution 1", 0, "", 0, 200, 200],
    ["Solution 2", 0.05, "Stock 1/100", 10, 190, 200],
    ["Solution 3", 0.7, "Stock 1/10", 14, 186, 200],
    ["Solution 4", 50, "Stock", 100, 100, 200],
  ]);
});

test("with no smallest volume all comes from the stock, and the stock itself needs no diluent", () => {
  expect(IQDILUTE(column(1e-6, 0.1 + 0.2), 0.3, 30).slice(1)).toEqual([
    ["Solution 1", 1e-6, "Stock", 1e-4, 29.9999, 30],
    ["Solution 2", 0.1 + 0.2, "Stock", 30, 0, 30],
  ]);
});

test("a substrate and an inhibitor go into one tube", () => {
  expect(
    IQDILUTE(
      [
        [0.5, 0, 4],
        [20, 3, 4],
      ],
      [100, 1000],
      100,
      2,
    ),
  ).toEqual([
    [
      "Make",
      "Concentration 1",
      "From 1",
      "Take 1",
      "Concentration 2",
      "From 2",
      "Take 2",
      "Diluent",
      "Total",
    ],
    ["Stock 1 at 1/10", 10, "Stock 1", 2, 0, "", 0, 18, 20],
    ["Stock 2 at 1/10", 0, "", 0, 100, "Stock 2", 2, 18, 20],
    ["Solution 1", 0.5, "Stock 1 at 1/10", 5, 0, "", 0, 95, 100],
    ["Solution 2", 20, "Stock 1", 20, 3, "Stock 2 at 1/10", 3, 77, 100],
  ]);
});

test("where the diluent would be too little to pipette, more is made, and the table says so", () => {
  expect(IQDILUTE(99, 100, 100, 2).slice(1)).toEqual([
    ["Solution 1", 99, "Stock", 198, 2, 200],
    ["Caution", expect.stringContaining("99 is made up to 200"), "", "", "", ""],
  ]);
});

test("random plans can be followed, and give the design's concentrations", () => {
  const random = seededRandom(1);
  const between = (low: number, high: number) => low * (high / low) ** random();
  for (let trial = 0; trial < 90; trial++) {
    const stocks = Array.from({ length: 1 + (trial % 3) }, () => between(1e-3, 1e4));
    const draw = (stock: number) => (random() < 0.15 ? 0 : (stock / stocks.length) * between(1e-9, 0.9));
    const points = Array.from({ length: 5 }, (_, i) =>
      stocks.map((stock, k) => (i === 0 || k > 0 ? draw(stock) : stock * between(1e-9, 0.3))),
    );
    const volume = between(5, 5000);
    const smallest = volume * between(1e-4, 0.4);
    const made = pipette(
      IQDILUTE(
        points.map((point) => [...point, 2]),
        stocks,
        volume,
        smallest,
      ),
      stocks,
      smallest,
    );
    const wanted = points.sort((a, b) => a[0] - b[0]);
    expect(
      made.map(({ holds }, i) =>
        holds.map((held, k) => (held === 0 ? wanted[i][k] + 1 : held / wanted[i][k])),
      ),
    ).toEqual(wanted.map((point) => point.map(() => expect.closeTo(1, 10))));
    expect(Math.min(...made.map(({ left }) => left)) / volume).toBeGreaterThan(1 - 1e-12);
  }
});

test.each([
  [[column(1, 150), 100, 200], /stock is 100, but design asks for 150\. Use a stronger stock/],
  [
    [
      [
        [60, 6, 1],
        [1, 1, 1],
      ],
      [100, 10],
      200,
    ],
    /too weak for \(60, 6\).*1\.2 times/,
  ],
  [[column(-9, -8), 100, 200], /design holds -8.*logarithms/],
  [[1e-300, 100, 200, 2], /far too strong/],
  [[99.9999, 100, 200, 2], /smallest is 2, and 99.9999 cannot be made/],
  [
    [
      [
        [1, 2, 3],
        [4, 5, 6],
        [7, 8, 9],
      ],
      100,
      200,
    ],
    /design has 2 settings\. Give a stock for each/,
  ],
  [[1, 0, 200], /stock holds 0/],
  [[1, null, 200], /stock/],
  [[1, "100 mM", 200], /stock/],
  [[1, 100, 0], /volume is 0/],
  [[1, 100, 0.2, 2], /smallest is 2, and volume is 0.2.*same unit/],
])("%j is refused", (args, message) => {
  const call = () => IQDILUTE(...(args as [any, any, any]));
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});

test("a stock that is too weak is set against the highest concentration", () => {
  expect(() => IQDILUTE([[28], [300], [10000]], 10, 200)).toThrow(/10000/);
});
