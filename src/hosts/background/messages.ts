import { InputError, NoAnswerError } from "../../core/errors";
import type { Cells } from "../../functions/cells/cell";
import type { Result } from "../../functions/define";

/** The name given to our workers, by which a script knows that it is one. */
export const WORKER_NAME = "IQDesign worker";

export interface Request {
  readonly name: string;
  readonly args: Cells[];
}

/** An error loses its class on the way out of a worker, so it travels as data. */
export interface PackedError {
  readonly name: string;
  readonly message: string;
  readonly argument?: string;
}

export type Reply =
  | { readonly kind: "started" }
  | { readonly kind: "progress"; readonly fraction: number }
  | { readonly kind: "result"; readonly result: Result }
  | { readonly kind: "error"; readonly error: PackedError };

export function packError(error: unknown): PackedError {
  if (!(error instanceof Error)) return { name: "Error", message: String(error) };
  const { name, message } = error;
  return error instanceof InputError ? { name, message, argument: error.argument } : { name, message };
}

export function unpackError({ name, message, argument }: PackedError): Error {
  if (argument !== undefined) return new InputError(argument, message);
  return name === "NoAnswerError" ? new NoAnswerError(message) : new Error(message);
}

export function abortError(): Error {
  return Object.assign(new Error("The calculation was cancelled."), { name: "AbortError" });
}
