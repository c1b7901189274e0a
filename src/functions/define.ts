import { type CallContext, caution, checkpoint, within } from "../core/context";
import { type Explanation, messageOf, NoAnswerError } from "../core/errors";
import type { Progress } from "../core/types";
import type { Cells, Table } from "./cells/cell";

export interface Parameter {
  readonly name: string;
  readonly description: string;
  readonly optional?: boolean;
  /** Takes a range, not just one cell. */
  readonly range?: boolean;
  /** The list of names that it takes, which its description in Excel and its help page show. */
  readonly suggests?: "criterion" | "model";
  /**
   * A blank that arrives as 0 would change the answer. A host that can look at the workbook passes null for
   * each blank, and the text "0" for each zero that it has confirmed.
   */
  readonly blanksMatter?: boolean;
  /** A #N/A in it is a missing value, and arrives as the text "#N/A". Any other error cell is passed on. */
  readonly takesMissing?: boolean;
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
}

export type Result = number | Table;

/** A result, and the doubts that were raised on the way to it. It is plain data. */
export interface Answer<R extends Result = Result> {
  readonly result: R;
  readonly cautions: readonly Explanation[];
}

/** What a host lends to a call. */
export interface HostContext extends Omit<CallContext, "caution"> {
  readonly progress?: Progress;
}

/** What a function's body gets as `this`. */
export interface Call {
  /** It is a checkpoint too. */
  readonly progress: Progress;
  /** Those raised so far in this call, each once. */
  cautions(): readonly Explanation[];
}

/** A worksheet function: cell values in, cell values out. It throws an InputError or a NoAnswerError. */
export interface WorksheetFunction<Args extends Cells[] = Cells[], R extends Result = Result> {
  (...args: Args): R;
  readonly spec: FunctionSpec;
  /** How a host calls it. */
  run(args: Args, context?: HostContext): Answer<R>;
  withProgress(progress: Progress, args: Args): R;
}

/** Joins a body to its description, and guards what no result may hold. */
export function worksheetFunction<Args extends Cells[], R extends Result>(
  spec: FunctionSpec,
  body: (this: Call, ...args: Args) => R,
): WorksheetFunction<Args, R> {
  function run(args: Args, context: HostContext = {}): Answer<R> {
    let raised: Map<string, Explanation> | undefined;
    const call: Call = {
      progress(fraction) {
        checkpoint();
        context.progress?.(fraction);
      },
      cautions: () => (raised ? [...raised.values()] : []),
    };
    const collect = (one: Explanation): void => void (raised ??= new Map()).set(messageOf(one), one);
    const result = within({ ...context, caution: collect }, () => body.apply(call, args));
    return { result: requireFinite(spec, result), cautions: call.cautions() };
  }

  /** A function that is called by another leaves its cautions to that one. */
  function resultOf({ result, cautions }: Answer<R>): R {
    for (const { cause, remedy, argument } of cautions) caution(cause, remedy, argument);
    return result;
  }

  return Object.assign((...args: Args): R => resultOf(run(args)), {
    spec,
    run,
    withProgress: (progress: Progress, args: Args): R => resultOf(run(args, { progress })),
  });
}

/** A labelled table, with a `Caution` row at its end for each caution. */
export function withCautions(table: Table, cautions: readonly Explanation[]): Table {
  const padding = new Array<string>(Math.max(0, table[0].length - 2)).fill("");
  return [...table, ...cautions.map((one) => ["Caution", messageOf(one), ...padding])];
}

/** Excel shows NaN and Infinity inside an array as 0, so neither may leave. */
function requireFinite<R extends Result>({ name }: FunctionSpec, result: R): R {
  const rows: Table = typeof result === "number" ? [[result]] : result;
  if (rows.every((row) => row.every((cell) => typeof cell === "string" || Number.isFinite(cell))))
    return result;
  throw new NoAnswerError(
    `${name} met numbers too large or too small to work with.`,
    "Check the arguments, or use units nearer to 1.",
  );
}
