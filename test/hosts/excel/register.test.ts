import { decimalMark } from "../../../src/core/context";
import { InputError, messageOf, NoAnswerError } from "../../../src/core/errors";
import { type FunctionSpec, worksheetFunction } from "../../../src/functions/define";
import { CallCache } from "../../../src/hosts/background/cache";
import { Calculator, IN_LINE_CELLS } from "../../../src/hosts/background/calculator";
import { ERRORS } from "../../../src/hosts/excel/errorLog";
import { toExcelFunction } from "../../../src/hosts/excel/register";
import { ExcelError, inCell, installRuntime, installWorkbook } from "./host";

const SPEC: FunctionSpec = {
  name: "IQECHO",
  description: "",
  returns: "",
  example: "",
  parameters: [
    { name: "data", description: "", range: true, blanksMatter: true, takesMissing: true },
    { name: "other", description: "" },
  ],
};

const echo = worksheetFunction(SPEC, (...args) => [[JSON.stringify(args)]]);
const failing = (error: unknown) =>
  worksheetFunction(SPEC, () => {
    throw error;
  });

beforeEach(installRuntime);

test("a quick call answers at once, as a matrix, and never sees the invocation", () => {
  const two = worksheetFunction(SPEC, () => 2);
  expect(toExcelFunction(two, new Calculator())([[1]], null, {})).toEqual([[2]]);
  expect(toExcelFunction(echo, new Calculator())([[1]], null, { address: "S!A1" })).toEqual([
    ["[[[1]],null]"],
  ]);
});

test.each([
  [new InputError("data", "data is wrong."), "#VALUE!", /^data is wrong\.$/],
  [new NoAnswerError("No answer."), "#N/A", /^No answer\.$/],
  [new TypeError("x is undefined"), "#N/A", /IQECHO met a fault.*x is undefined.*report/],
])(
  "%p becomes an explained cell error, with or without a look at the workbook",
  async (error, code, message) => {
    installWorkbook({ Data: [[0]] });
    for (const value of [1, 0]) {
      const shown = await inCell(failing(error), [[[value]]], { parameterAddresses: ["Data!A1"] });
      expect(shown).toEqual(new ExcelError(code, expect.stringMatching(message)));
    }
  },
);

test("a long message is cut for the cell, and kept whole for the pane until the cell is mended", async () => {
  const error = new InputError("data", "data is wrong.", "Do this. ".repeat(50));
  const { message } = await inCell(failing(error), [], { address: "Sheet1!B2" });
  expect(message).toMatch(/^data is wrong\. Do this\..{0,231}$/);
  expect(messageOf(ERRORS.find("SHEET1!B2", "=IQECHO()")!.explanation)).toBe(error.message);
  await inCell(echo, [], { address: "Sheet1!B2" });
  expect(ERRORS.find("SHEET1!B2", "=IQECHO()")).toBeUndefined();
});

describe("an error among the arguments", () => {
  test("reaches the function if it is a missing value", async () => {
    expect(await inCell(echo, [[[1], [new ExcelError("#N/A")]]])).toEqual([['[[[1],["#N/A"]],null]']]);
  });

  test.each([
    [[[[new ExcelError("#DIV/0!")]]], new ExcelError("#DIV/0!")],
    [
      [1, new ExcelError("#N/A")],
      new ExcelError("#N/A", expect.stringMatching(/^other holds the error #N\/A/)),
    ],
    [
      [new ExcelError("#REF!")],
      new ExcelError("#VALUE!", expect.stringMatching(/^data holds the error #REF!/)),
    ],
  ])("is otherwise passed on: %j", async (args, expected) => {
    expect(await inCell(echo, args)).toEqual(expected);
  });

  test("leaves the pane the explanation of the inner call", async () => {
    const inner = worksheetFunction({ ...SPEC, name: "IQINNER" }, () => {
      throw new InputError("data", "The root.");
    });
    await inCell(echo, [await inCell(inner, [], { address: "S!C3" })], { address: "S!C3" });
    expect(ERRORS.find("S!C3", "=IQECHO(IQINNER())")!.explanation.cause).toBe("The root.");
  });
});

test("Excel's cancellation stops a call that has gone to a worker", async () => {
  let signal: AbortSignal;
  const cache = new CallCache((_request, options) => new Promise(() => (signal = options!.signal!)));
  const invocation: any = {};
  const call = inCell(
    echo,
    [Array(IN_LINE_CELLS + 1).fill([1])],
    invocation,
    new Calculator(cache, () => true),
  );
  invocation.onCanceled();
  expect(await call).toEqual(new ExcelError("#N/A", expect.stringContaining("cancelled")));
  expect(signal!.aborted).toBe(true);
});

test("Excel is asked for its decimal mark once, by the first call whose text needs it", async () => {
  const run = installWorkbook({});
  const mark = worksheetFunction(SPEC, () => [[decimalMark() ?? "unknown"]]);
  expect(await inCell(mark, [[[1.4, "D"]]])).toEqual([["unknown"]]);
  for (const text of ["1.400", "1,400"]) expect(await inCell(mark, [[[text]]])).toEqual([[","]]);
  expect(run).toHaveBeenCalledTimes(1);
});
