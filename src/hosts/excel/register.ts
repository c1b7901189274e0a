import type { Cells } from "../../functions/cells/cell";
import type { Result, WorksheetFunction } from "../../functions/define";
import { CallCache } from "../background/cache";
import { FUNCTIONS } from "../catalogue";
import { toCellError } from "../cellError";
import { resolveBlanks } from "./blanks";

type Rows = Exclude<Result, number>;

/** Excel passes one value for each declared parameter, and then the invocation. */
export type ExcelFunction = (...values: unknown[]) => Rows | Promise<Rows>;

/** Every result is declared a matrix, without which Excel gives no parameter addresses. */
function toRows(result: Result): Rows {
  return typeof result === "number" ? [[result]] : result;
}

/** A quick function stays synchronous unless the workbook has to be asked about a zero. */
export function toExcelFunction(compute: WorksheetFunction, cache: CallCache): ExcelFunction {
  const { name, parameters, slow } = compute.spec;
  const sensitive = parameters.flatMap(({ blanksMatter }, index) => (blanksMatter ? [index] : []));

  function fail(error: unknown): never {
    const { code, message } = toCellError(name, error);
    const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
    throw new CustomFunctions.Error(code === "#VALUE!" ? invalidValue : notAvailable, message);
  }

  function cancelable(
    invocation: CustomFunctions.CancelableInvocation | undefined,
  ): (args: Cells[]) => Promise<Result> {
    const controller = new AbortController();
    if (invocation) invocation.onCanceled = () => controller.abort();
    return (args) => cache.call(name, args, controller.signal);
  }

  const direct = (args: Cells[]): Result => compute(...args);

  return (...values) => {
    try {
      const invocation = values[parameters.length] as CustomFunctions.CancelableInvocation | undefined;
      const args = values.slice(0, parameters.length) as Cells[];
      const run = slow ? cancelable(invocation) : direct;
      const resolved = resolveBlanks(args, sensitive, invocation?.parameterAddresses);
      const result = resolved ? resolved.then<Result>(run) : run(args);
      return result instanceof Promise ? result.then(toRows, fail) : toRows(result);
    } catch (error) {
      return fail(error);
    }
  };
}

export function registerFunctions(): void {
  const cache = new CallCache();
  for (const compute of FUNCTIONS)
    CustomFunctions.associate(compute.spec.name, toExcelFunction(compute, cache));
}
