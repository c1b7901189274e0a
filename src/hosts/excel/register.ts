import type { Cells } from "../../functions/cells/cell";
import type { FunctionSpec, Result, WorksheetFunction } from "../../functions/define";
import type { CellError } from "../../taskpane/workbook/workbook";
import { Calculator, IN_LINE_MILLISECONDS } from "../background/calculator";
import type { Outcome } from "../background/messages";
import { FUNCTIONS } from "../catalogue";
import { inheritedError, isMissing, shortMessage, toCellError } from "../cellError";
import { despiteDoubts, doubtsOf } from "./blanks";
import { cellKey, ERRORS } from "./errorLog";
import { type DecimalMark, decimalMark } from "./locale";

type Rows = Exclude<Result, number>;
type Invocation = CustomFunctions.CancelableInvocation | undefined;

/** Excel passes one value for each declared parameter, and then the invocation. */
export type ExcelFunction = (...values: unknown[]) => Rows | Promise<Rows>;

/** The errors that a function may return. Only the first two show a message. */
const CODES = ["#VALUE!", "#N/A", "#DIV/0!", "#NUM!", "#NULL!"];

function isErrorCell(value: unknown): value is CustomFunctions.Error {
  return typeof value === "object" && value !== null && "code" in value;
}

function holdsError(value: unknown): boolean {
  return Array.isArray(value) ? value.some(holdsError) : isErrorCell(value);
}

/** The arguments, with each missing value as text; or the first other error among them. */
function readArguments({ name, parameters }: FunctionSpec, values: unknown[]): Cells[] | CellError {
  const args = values.slice(0, parameters.length);
  if (!holdsError(args)) return args as Cells[];
  let found: CellError | undefined;
  const read = (value: unknown, index: number): unknown => {
    if (!isErrorCell(value)) return Array.isArray(value) ? value.map((inner) => read(inner, index)) : value;
    if (!isMissing(parameters[index], value.code))
      found ??= inheritedError(name, parameters[index], value.code);
    return value.code;
  };
  const cells = args.map(read) as Cells[];
  return found ?? cells;
}

/** A quick call stays synchronous unless the workbook has to be asked something. */
export function toExcelFunction(compute: WorksheetFunction, calculator: Calculator): ExcelFunction {
  const { name, parameters } = compute.spec;

  function fail(error: CellError, invocation: Invocation): never {
    if (invocation?.address) ERRORS.note(cellKey(invocation.address), name, error);
    const code = (CODES.includes(error.code) ? error.code : CODES[0]) as CustomFunctions.ErrorCode;
    throw new CustomFunctions.Error(
      code,
      CODES.indexOf(code) < 2 ? shortMessage(error.explanation) : undefined,
    );
  }

  /** Every result is declared a matrix, without which Excel gives no parameter addresses. */
  function deliver(outcome: Outcome, invocation: Invocation): Rows {
    if ("error" in outcome) return fail(toCellError(name, outcome.error), invocation);
    if (invocation?.address && !ERRORS.isEmpty()) ERRORS.note(cellKey(invocation.address), name);
    return typeof outcome.result === "number" ? [[outcome.result]] : outcome.result;
  }

  return (...values) => {
    const invocation = values[parameters.length] as Invocation;
    const given = readArguments(compute.spec, values);
    if (!Array.isArray(given)) return fail(given, invocation);

    let controller: AbortController | undefined;
    const signal = (): AbortSignal => (controller ??= new AbortController()).signal;
    const work = (decimalMark: DecimalMark | undefined): Outcome | Promise<Outcome> => {
      const call = (args: Cells[]): Outcome | Promise<Outcome> =>
        calculator.call(compute, { name, args, decimalMark }, signal);
      const doubts = doubtsOf(parameters, given, invocation?.parameterAddresses);
      if (doubts.length === 0) return call(given);
      const deadline = Date.now() + IN_LINE_MILLISECONDS;
      const now = (args: Cells[]): Outcome | undefined =>
        calculator.now(compute, { name, args, decimalMark }, deadline);
      return despiteDoubts(given, doubts, { now, call });
    };
    const mark = decimalMark(given);
    const outcome = mark instanceof Promise ? mark.then(work) : work(mark);
    if (!(outcome instanceof Promise)) return deliver(outcome, invocation);

    const cancelled = signal();
    if (invocation) invocation.onCanceled = () => controller!.abort();
    // The call that replaces a cancelled one may have ended already, and the cell's error is that one's.
    return outcome.then((ended) => deliver(ended, cancelled.aborted ? undefined : invocation));
  };
}

export function registerFunctions(): void {
  const calculator = new Calculator();
  for (const compute of FUNCTIONS)
    CustomFunctions.associate(compute.spec.name, toExcelFunction(compute, calculator));
}
