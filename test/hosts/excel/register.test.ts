import { InputError, NoAnswerError } from "../../../src/core/errors";
import { type FunctionSpec, worksheetFunction } from "../../../src/functions/define";
import { CallCache } from "../../../src/hosts/background/cache";
import { toExcelFunction } from "../../../src/hosts/excel/register";

class CellError {
  constructor(
    readonly code: string,
    readonly message: string,
  ) {}
}

const SPEC: FunctionSpec = {
  name: "IQECHO",
  description: "",
  returns: "",
  example: "",
  parameters: [
    { name: "data", description: "", range: true, blanksMatter: true },
    { name: "other", description: "" },
  ],
};

const adapt = (body: (...args: any[]) => any) =>
  toExcelFunction(worksheetFunction(SPEC, body), new CallCache());
const echo = adapt((...args) => [[JSON.stringify(args)]]);

/** The first argument as the function's body receives it. */
async function received(data: unknown, address: string) {
  return JSON.parse((await echo(data, null, { parameterAddresses: [address, ""] }))[0][0] as string)[0];
}

/** A workbook of one-column sheets, whose objects give nothing before it is loaded and synced. */
function installWorkbook(sheets: Record<string, unknown[]>) {
  let pending: (() => void)[] = [];
  const proxy = (properties: any, isNullObject: boolean, methods = {}) => {
    const object: any = {
      ...methods,
      load(names: string) {
        pending.push(() => names.split(",").forEach((name) => (object[name] = properties[name])));
        return object;
      },
    };
    pending.push(() => (object.isNullObject = isNullObject));
    return object;
  };
  const getRange = (column: unknown[], address: string) => {
    const [first, last = first] = address.match(/\d+/g)!.map(Number);
    const cells = Array.from({ length: last - first + 1 }, (_, i) => column[first - 1 + i] ?? "");
    const used = cells.flatMap((cell, i) => (cell === "" ? [] : [i]));
    const values = cells.slice(used[0], used.at(-1)! + 1).map((cell) => [cell]);
    return proxy({ rowIndex: first - 1, columnIndex: 0, rowCount: cells.length, columnCount: 1 }, false, {
      getUsedRangeOrNullObject: () =>
        proxy({ rowIndex: first - 1 + used[0], columnIndex: 0, values }, used.length === 0),
    });
  };
  const getItemOrNullObject = (name: string) =>
    proxy({}, !sheets[name], { getRange: (address: string) => getRange(sheets[name], address) });
  const sync = async () => {
    pending.forEach((settle) => settle());
    pending = [];
  };
  const run = jest.fn((_options, batch) =>
    batch({ workbook: { worksheets: { getItemOrNullObject } }, sync }),
  );
  Object.assign(globalThis, { Excel: { run } });
  return run;
}

beforeEach(() => {
  const CustomFunctions = { Error: CellError, ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" } };
  Object.assign(globalThis, { CustomFunctions, Excel: undefined });
});

test("a quick function answers at once, as a matrix, and never sees the invocation", () => {
  expect(adapt(() => 2)([[1]], null, {})).toEqual([[2]]);
  expect(echo([[1]], null, { functionName: "IQECHO" })).toEqual([["[[[1]],null]"]]);
});

test.each([
  [new InputError("data", "data is wrong."), "#VALUE!", /^data is wrong\.$/],
  [new NoAnswerError("No answer."), "#N/A", /^No answer\.$/],
  [new TypeError("x is undefined"), "#N/A", /IQECHO met a fault.*x is undefined.*report/],
])(
  "%p becomes an explained cell error, with or without a look at the workbook",
  async (error, code, message) => {
    installWorkbook({ Data: [0] });
    const failing = adapt(() => {
      throw error;
    });
    for (const value of [1, 0]) {
      const thrown = await (async () =>
        failing([[value]], null, { parameterAddresses: ["Data!A1"] }))().catch((e) => e);
      expect(thrown).toBeInstanceOf(CellError);
      expect(thrown).toMatchObject({ code, message: expect.stringMatching(message) });
    }
  },
);

test("Excel's cancellation stops a slow function's job", async () => {
  let signal: AbortSignal;
  const cache = new CallCache((_name, _args, options) => new Promise(() => (signal = options!.signal!)));
  const invocation: any = {};
  const call = toExcelFunction(
    worksheetFunction({ ...SPEC, slow: true }, () => 1),
    cache,
  )([[1]], null, invocation);
  invocation.onCanceled();
  await expect(call).rejects.toMatchObject({ code: "#N/A", message: expect.stringContaining("cancelled") });
  expect(signal!.aborted).toBe(true);
});

describe("a zero that may be a blank", () => {
  test("is told apart by the workbook, before, within and after the used cells", async () => {
    installWorkbook({ "Bob's data": [9, "", 5, "", 0, 7] });
    const data = [[0], [5], [0], [0], [7], [0]];
    expect(await received(data, "'Bob''s data'!A2:A7")).toEqual([[null], [5], [null], ["0"], [7], [null]]);
    expect(await received([[0], [0]], "'Bob''s data'!$A$20:$A$21")).toEqual([[null], [null]]);
    expect(await received(0, "'Bob''s data'!A5")).toBe("0");
  });

  test("costs one request for a whole recalculation", async () => {
    const run = installWorkbook({ Data: [0] });
    const all = await Promise.all(Array.from({ length: 300 }, (_, i) => received([[0]], `Data!A${i + 1}`)));
    expect(all.flat(2)).toEqual(["0", ...Array(299).fill(null)]);
    expect(run).toHaveBeenCalledTimes(1);
  });

  test("is not asked about without a zero, an address, or an argument where it matters", () => {
    const run = installWorkbook({ Data: [] });
    expect(echo([[1]], 0, { parameterAddresses: ["Data!A1", "Data!A2"] })).toEqual([["[[[1]],0]"]]);
    expect(echo([[0]], null, { parameterAddresses: ["", ""] })).toEqual([["[[[0]],null]"]]);
    expect(run).not.toHaveBeenCalled();
  });

  test.each(["[Other.xlsx]Data!A1", "Missing!A1", "Data!A1,Data!A3", "Data!A1:A2"])(
    "stays 0 at %s",
    async (address) => {
      installWorkbook({ Data: [] });
      expect(await received([[0]], address)).toEqual([[0]]);
    },
  );

  test("stays 0 with no workbook", async () => {
    expect(await received([[0]], "Data!A1")).toEqual([[0]]);
  });

  test("is an error, not a guess, if the workbook does not answer", async () => {
    installWorkbook({}).mockRejectedValue(new Error("busy"));
    await expect(received([[0]], "Data!A1")).rejects.toMatchObject({
      code: "#N/A",
      message: expect.stringContaining("Data!A1"),
    });
  });
});
