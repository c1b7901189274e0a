import { InputError, NoAnswerError } from "../core/errors";

export interface CellError {
  /** Excel shows a message for these two codes only. */
  readonly code: "#VALUE!" | "#N/A";
  readonly message: string;
}

/** What a cell shows for anything that the function `name` threw. */
export function toCellError(name: string, error: unknown): CellError {
  if (error instanceof InputError) return { code: "#VALUE!", message: error.message };
  if (error instanceof NoAnswerError) return { code: "#N/A", message: error.message };
  if (error instanceof Error && error.name === "AbortError") {
    return { code: "#N/A", message: `${name} was cancelled. Enter the formula again to restart it.` };
  }
  const detail = error instanceof Error ? error.message : String(error);
  return {
    code: "#N/A",
    message: `${name} met a fault in IQDesign itself (${detail}). Please report it, with the formula and its inputs.`,
  };
}
