import { IQDESIGN, IQEFFICIENCY, IQFIT, IQPLAN } from "../../../src/functions";
import { worksheetFunction } from "../../../src/functions/define";
import { PATIENCE_SECONDS } from "../../../src/hosts/excel/deadline";
import { DEER, STUDY } from "../../support/deer";
import { ExcelError, inCell, installRuntime, installWorkbook } from "./host";

const parameters = [
  { name: "data", description: "", range: true, blanksMatter: true },
  { name: "other", description: "" },
];
const echo = worksheetFunction(
  { name: "IQECHO", description: "", returns: "", example: "", parameters },
  (data) => [[JSON.stringify(data)]],
);
const column = (...cells: unknown[]) => cells.map((cell) => [cell]);

/** The argument as the function's body receives it, or the cell's error. */
async function received(data: unknown, address: string) {
  const shown = await inCell(echo, [data], { parameterAddresses: [address, ""] });
  return shown instanceof ExcelError ? shown : JSON.parse(shown[0][0]);
}

beforeEach(installRuntime);
afterEach(() => jest.useRealTimers());

test("a zero is told from a blank before, within and after the used cells", async () => {
  installWorkbook({ "Bob's data, 2": [[9, "", 5, "", 0, 7]] });
  const sheet = "'Bob''s data, 2'";
  expect(await received(column(0, 5, 0, 0, 7, 0), `${sheet}!A2:A7`)).toEqual(
    column(null, 5, null, "0", 7, null),
  );
  expect(await received(column(0, 0), `${sheet}!$A$20:$A$21`)).toEqual(column(null, null));
  expect(await received(0, `${sheet}!A5`)).toBe("0");
});

describe.each([
  ["a name", "Rates"],
  ["a sheet's own name", "Data!Local"],
  ["this workbook by its name", "[Book.xlsx]Data!A1:A4"],
  ["several areas", "Data!A1:A2,Data!A3:A4"],
  ["several areas of one sheet", "(Data!A1:A3,A4)"],
  ["a whole column, cut to its used part", "Data!A:A"],
])("%s", (_title, address) => {
  test("is read", async () => {
    installWorkbook({ Data: [[5, "", 0, 7]] }, { Rates: ["Data", "A1:A4"], "Data!Local": ["Data", "A1:A4"] });
    expect(await received(column(5, 0, 0, 7), address)).toEqual(column(5, null, "0", 7));
  });
});

test("areas side by side are read", async () => {
  installWorkbook({ Data: [[5, ""], [], [0, 7]] });
  expect(
    await received(
      [
        [5, 0],
        [0, 7],
      ],
      "Data!A1:A2,Data!C1:C2",
    ),
  ).toEqual([
    [5, "0"],
    [null, 7],
  ]);
});

test("a whole recalculation costs one request, which an unreadable address does not spoil", async () => {
  const run = installWorkbook({ Data: [[0]] });
  const addresses = ["Data!Unknown", ...Array.from({ length: 300 }, (_, i) => `Data!A${i + 1}`)];
  const all = await Promise.all(addresses.map((address) => received([[0]], address)));
  expect(all.flat(2)).toEqual([expect.any(ExcelError), "0", ...Array(299).fill(null)]);
  expect(run).toHaveBeenCalledTimes(1);
});

test("a zero is a zero in a computed array, and with no workbook", async () => {
  expect(await received([[0]], "Data!A1")).toEqual([[0]]);
  const run = installWorkbook({ Data: [] });
  expect(await received([[0]], "")).toEqual([[0]]);
  expect(run).not.toHaveBeenCalled();
});

test.each([
  "[Other.xlsx]Data!A1",
  "'C:\\lab\\[Other.xlsx]Data'!A1",
  "Missing!A1",
  "Unknown",
  "Table1[Rate]",
  "Data!A1,Data!A3",
  "Data!A1:A2",
  "Data!B1",
])("at %s, which cannot be read or does not match, it is an error with a remedy", async (address) => {
  installWorkbook({ Data: [[], [3]] });
  const message = expect.stringMatching(/^data has zeros that may be blank.*one plain range/);
  expect(await received([[0]], address)).toEqual(new ExcelError("#VALUE!", message));
});

test.each([
  ["fails", () => Promise.reject(new Error("busy"))],
  ["never answers", () => new Promise(() => undefined)],
])("a workbook that %s gives an error in time, not a guess", async (_title, answer) => {
  jest.useFakeTimers();
  installWorkbook({}).mockImplementation(answer);
  const shown = received([[0]], "Data!A1");
  await jest.advanceTimersByTimeAsync(1000 * PATIENCE_SECONDS);
  expect(await shown).toEqual(new ExcelError("#N/A", expect.stringMatching(/Data!A1.*Finish editing/)));
});

describe("with the real functions", () => {
  const rates = [1900, 2390, 2520, 0, 2400, 2260, 1870, 1510];

  test("a blank response is skipped, and one that cannot be read is never fitted as 0", async () => {
    installWorkbook({ Data: [rates.map((rate) => rate || "")] });
    const fit = (address: string) =>
      inCell(IQFIT, [column(...STUDY), column(...rates)], { parameterAddresses: ["", address] });
    expect(await fit("Data!A1:A8")).toEqual(
      IQFIT(
        STUDY,
        rates.map((rate) => rate || null),
      ),
    );
    expect((await fit("[Other.xlsx]Data!A1:A8")).message).toMatch(/^y has zeros/);
  });

  test("the workbook is not asked where the answer is the same either way", async () => {
    const run = installWorkbook({});
    // D takes no target, and a bad criterion is bad whatever the design holds.
    const target = { parameterAddresses: ["", "", "", "", "Data!B6"] };
    expect(await inCell(IQDESIGN, [[DEER], 1, 14, "D", [[0]]], target)).toEqual(IQDESIGN(DEER, 1, 14));
    const refused = await inCell(IQEFFICIENCY, [column(0, ...STUDY), [DEER], 0, 14, "Z"], {
      parameterAddresses: ["Data!A1:A9"],
    });
    expect(refused.message).toMatch(/^criterion/);
    expect(run).not.toHaveBeenCalled();
  });

  test("a study's padding does no harm even where it cannot be read, but a guess that may be blank does", async () => {
    installWorkbook({});
    const study = (baseline: number, blank: number | null) => [
      ["Model", "EMAX", blank, blank],
      [blank, blank, blank, blank],
      ["Parameter", "E0", baseline, blank],
      ["Parameter", "Emax", 1, blank],
      ["Parameter", "ED50", 25, blank],
      ["Setting", "Dose", 0, 150],
    ];
    const plan = (baseline: number) =>
      inCell(IQPLAN, [study(baseline, 0)], { parameterAddresses: ["[Other.xlsx]Data!A1:D6"] });
    expect(await plan(2)).toEqual(IQPLAN(study(2, null)));
    expect((await plan(0)).message).toMatch(/^study has zeros that may be blank/);
  });

  test("a zero below the lowest setting is a blank even where it cannot be read", async () => {
    installWorkbook({});
    const shown = await inCell(IQEFFICIENCY, [column(...STUDY, 0), [DEER], 1, 14], {
      parameterAddresses: ["[Other.xlsx]Data!A1:A9"],
    });
    expect(shown).toEqual([[IQEFFICIENCY(STUDY, DEER, 1, 14)]]);
  });
});
