/** Input that cannot be used. The message names the argument, the value and the remedy. Shown as #VALUE!. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(
    /** The worksheet argument at fault, such as "theta". */
    readonly argument: string,
    message: string,
  ) {
    super(message);
  }
}

/** Valid input for which there is no trustworthy answer. Shown as #N/A. */
export class NoAnswerError extends Error {
  override readonly name = "NoAnswerError";
}

/** A number as a message shows it. */
export function show(value: number): string {
  if (!Number.isFinite(value)) return value > 0 ? "∞" : value < 0 ? "−∞" : "undefined";
  return String(Number(value.toPrecision(Number.isInteger(value) ? 15 : 7)));
}

/** A user's text as a message quotes it, shortened so that the remedy stays in view. */
export function quote(text: string): string {
  return `"${text.length > 40 ? `${text.slice(0, 39)}…` : text}"`;
}
