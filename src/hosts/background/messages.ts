import type { CallContext } from "../../core/context";
import { type Explanation, InputError, NoAnswerError, Refusal } from "../../core/errors";
import type { Cells } from "../../functions/cells/cell";
import type { Answer } from "../../functions/define";

/** The name given to our workers, by which a script knows that it is one. */
export const WORKER_NAME = "IQDesign worker";

/** All that a call's answer depends on. */
export interface Request extends Pick<CallContext, "decimalMark"> {
  readonly name: string;
  readonly args: Cells[];
}

/** How a call ended. */
export type Outcome = Answer | { readonly error: unknown };

/** An error loses its class on the way out of a worker, so it travels as data. */
export interface PackedError {
  readonly name: string;
  readonly message: string;
  readonly explanation?: Explanation;
}

export type Reply =
  | { readonly kind: "started" }
  | { readonly kind: "progress"; readonly fraction: number }
  | { readonly kind: "result"; readonly answer: Answer }
  | { readonly kind: "error"; readonly error: PackedError };

export function packError(error: unknown): PackedError {
  if (!(error instanceof Error)) return { name: "Error", message: String(error) };
  const { name, message } = error;
  return error instanceof Refusal ? { name, message, explanation: error.explanation } : { name, message };
}

export function unpackError({ name, message, explanation }: PackedError): Error {
  if (!explanation) return new Error(message);
  const { argument = "", cause, remedy, place } = explanation;
  return name === "InputError"
    ? new InputError(argument, cause, remedy, place)
    : new NoAnswerError(cause, remedy);
}

export function abortError(): Error {
  return Object.assign(new Error("The calculation was cancelled."), { name: "AbortError" });
}
