import { type Explanation, InputError, messageOf, NoAnswerError } from "../core/errors";
import type { Parameter } from "../functions/define";
import type { CellError } from "../taskpane/workbook/workbook";

/** Excel cuts a longer message. */
export const LONGEST_MESSAGE = 255;
const MORE = "… The pane shows the rest.";

/** What a cell shows for anything that the function `name` threw. */
export function toCellError(name: string, error: unknown): CellError {
  if (error instanceof InputError) return { name, code: "#VALUE!", explanation: error.explanation };
  return { name, code: "#N/A", explanation: explain(name, error) };
}

function explain(name: string, error: unknown): Explanation {
  if (error instanceof NoAnswerError) return error.explanation;
  if (error instanceof Error && error.name === "AbortError")
    return { cause: `${name} was cancelled.`, remedy: "Enter the formula again to restart it." };
  return {
    cause: `${name} met a fault in IQDesign itself (${error instanceof Error ? error.message : String(error)}).`,
    remedy: "Please report it, with the formula and its inputs.",
  };
}

/** An error cell in an argument is passed on, as a spreadsheet's own functions do. */
export function inheritedError(name: string, parameter: Parameter, code: string): CellError {
  const explanation = {
    cause: `${parameter.name} holds the error ${code}.`,
    remedy: "Mend the cell or the formula that it comes from.",
    argument: parameter.name,
  };
  return { name, code, explanation, inherited: true };
}

export function isMissing({ takesMissing }: Parameter, code: string): boolean {
  return takesMissing === true && code === "#N/A";
}

/** The cause, and as much of the remedy as Excel will show. */
export function shortMessage(explanation: Explanation): string {
  const whole = messageOf(explanation);
  if (whole.length <= LONGEST_MESSAGE) return whole;
  // A cut falls between words if it can, so that it leaves no number with digits missing.
  return whole.slice(0, LONGEST_MESSAGE - MORE.length + 1).replace(/\s+\S{0,40}$|[^]$/, "") + MORE;
}
