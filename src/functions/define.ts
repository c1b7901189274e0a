import { NoAnswerError } from "../core/errors";
import type { Progress } from "../core/types";
import type { Cells, Table } from "./cells/cell";

export interface Parameter {
  readonly name: string;
  readonly description: string;
  readonly optional?: boolean;
  /** Takes a range, not just one cell. */
  readonly range?: boolean;
  /** The list from which Excel suggests values. */
  readonly suggests?: "criterion" | "model";
  /**
   * A blank that arrives as 0 would change the answer. A host that can look at the workbook passes null for
   * each blank, and the text "0" for each zero that it has confirmed.
   */
  readonly blanksMatter?: boolean;
}

/** All that the metadata, the help pages and the hosts know of a function. */
export interface FunctionSpec {
  readonly name: string;
  /** One sentence, shown as the user types. */
  readonly description: string;
  /** What the result holds, for the help page. */
  readonly returns: string;
  /** A formula that works in an empty sheet. */
  readonly example: string;
  readonly parameters: readonly Parameter[];
  /** May take long enough to need a worker. */
  readonly slow?: boolean;
}

export type Result = number | Table;

/** What a function's body gets as `this`. */
export interface Call {
  readonly progress: Progress;
}

/** A worksheet function: cell values in, cell values out. It throws an InputError or a NoAnswerError. */
export interface WorksheetFunction<Args extends Cells[] = Cells[], R extends Result = Result> {
  (...args: Args): R;
  readonly spec: FunctionSpec;
  withProgress(progress: Progress, args: Args): R;
}

const ignore: Progress = () => undefined;

/** Joins a body to its description, and guards what no result may hold. */
export function worksheetFunction<Args extends Cells[], R extends Result>(
  spec: FunctionSpec,
  body: (this: Call, ...args: Args) => R,
): WorksheetFunction<Args, R> {
  const withProgress = (progress: Progress, args: Args): R =>
    requireFinite(spec, body.apply({ progress }, args));
  return Object.assign((...args: Args): R => withProgress(ignore, args), { spec, withProgress });
}

/** Excel shows NaN and Infinity inside an array as 0, so neither may leave. */
function requireFinite<R extends Result>({ name }: FunctionSpec, result: R): R {
  const rows: Table = typeof result === "number" ? [[result]] : result;
  if (rows.every((row) => row.every((cell) => typeof cell === "string" || Number.isFinite(cell))))
    return result;
  throw new NoAnswerError(
    `${name} met numbers too large or too small to work with. Check the arguments, or use units nearer to 1.`,
  );
}
