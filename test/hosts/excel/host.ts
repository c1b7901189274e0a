// Stand-ins for what Excel gives a custom function.
import type { WorksheetFunction } from "../../../src/functions/define";
import { Calculator } from "../../../src/hosts/background/calculator";
import { toExcelFunction } from "../../../src/hosts/excel/register";

export class ExcelError {
  constructor(
    readonly code: string,
    readonly message?: string,
  ) {}
}

export function installRuntime() {
  Object.assign(globalThis, { CustomFunctions: { Error: ExcelError }, Excel: undefined });
}

/** Calls a function as Excel does, and gives what the cell gets: rows, or an ExcelError. */
export async function inCell(
  compute: WorksheetFunction,
  args: unknown[],
  invocation = {},
  calculator = new Calculator(),
): Promise<any> {
  const values = compute.spec.parameters.map((_, i) => args[i] ?? null);
  try {
    return await toExcelFunction(compute, calculator)(...values, invocation);
  } catch (error) {
    return error;
  }
}

/**
 * A workbook called Book.xlsx whose sheets are given by columns, and whose objects give nothing before it is
 * loaded and synced. `names` gives each name's sheet and cells.
 */
export function installWorkbook(
  sheets: Record<string, unknown[][]>,
  names: Record<string, [string, string]> = {},
) {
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
  const getRange = (sheet: string, address: string) => {
    const [, letter, from = 1, to = /\d/.test(address) ? from : 1_048_576] =
      /^([A-Z])(\d+)?(?::\1(\d+)?)?$/.exec(address)!;
    const [columnIndex, rowIndex] = [letter.charCodeAt(0) - 65, Number(from) - 1];
    const cells = (sheets[sheet][columnIndex] ?? []).slice(rowIndex, Number(to));
    const used = cells.flatMap((cell, i) => (cell === "" ? [] : [i]));
    const values = cells.slice(used[0], used.at(-1)! + 1).map((cell) => [cell]);
    return proxy({ rowIndex, columnIndex, rowCount: Number(to) - rowIndex, columnCount: 1 }, false, {
      getUsedRangeOrNullObject: () =>
        proxy({ rowIndex: rowIndex + used[0], columnIndex, values }, used.length === 0),
    });
  };
  const namesOn = (prefix: string) => ({
    getItemOrNullObject: (name: string) =>
      proxy({}, !names[prefix + name], { getRangeOrNullObject: () => getRange(...names[prefix + name]) }),
  });
  const getItemOrNullObject = (sheet: string) =>
    proxy({}, !sheets[sheet], {
      getRange: (address: string) => getRange(sheet, address),
      names: namesOn(`${sheet}!`),
    });
  const sync = async () => {
    pending.forEach((settle) => settle());
    pending = [];
  };
  const run = jest.fn((_options, batch) => {
    const application = proxy({ decimalSeparator: "," }, false);
    const members = { application, worksheets: { getItemOrNullObject }, names: namesOn("") };
    return batch({ workbook: proxy({ name: "Book.xlsx" }, false, members), sync });
  });
  Object.assign(globalThis, { Excel: { run } });
  return run;
}
