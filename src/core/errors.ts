import { textOf, translated, type Vocabulary, type Words } from "./wording";

export { say, term } from "./wording";

/** The cell at fault, counted from 0 within its argument. */
export interface Place {
  readonly row?: number;
  readonly column?: number;
}

/** What is wrong or doubtful, as data that each host words. The cause and the remedy are whole sentences. */
export interface Explanation {
  readonly cause: Words;
  readonly remedy?: Words;
  /** The worksheet argument at fault, such as "theta". */
  readonly argument?: string;
  readonly place?: Place;
}

/** The cause, and then the remedy. With no vocabulary these are a cell's words. */
export function messageOf({ cause, remedy }: Explanation, vocabulary?: Vocabulary): string {
  return textOf(cause, vocabulary) + (remedy ? ` ${textOf(remedy, vocabulary)}` : "");
}

/** A question that gets an explanation in place of an answer. Any other error is a fault in the program. */
export abstract class Refusal extends Error {
  constructor(readonly explanation: Explanation) {
    super(messageOf(explanation));
  }
}

/** Input that cannot be used. Shown as #VALUE!. */
export class InputError extends Refusal {
  override readonly name = "InputError";

  constructor(
    readonly argument: string,
    cause: Words,
    remedy?: Words,
    place?: Place,
  ) {
    super({ cause, remedy, argument, place });
  }
}

/** Valid input for which there is no trustworthy answer. Shown as #N/A. */
export class NoAnswerError extends Refusal {
  override readonly name = "NoAnswerError";

  constructor(cause: Words = "", remedy?: Words) {
    super({ cause, remedy });
  }
}

/**
 * A refusal for a caller whose arguments are not those that it names. The `vocabulary` replaces terms, and
 * `revise` may then replace any field. Other errors come back as they are.
 */
export function restated(
  error: unknown,
  vocabulary: Vocabulary,
  revise?: (explanation: Explanation) => Partial<Explanation>,
): unknown {
  if (!(error instanceof Refusal)) return error;
  const { explanation: old } = error;
  const reworded = {
    ...old,
    cause: translated(old.cause, vocabulary),
    remedy: old.remedy && translated(old.remedy, vocabulary),
  };
  const { argument, cause, remedy, place } = { ...reworded, ...revise?.(reworded) };
  return error instanceof InputError
    ? new InputError(argument ?? error.argument, cause, remedy, place)
    : new NoAnswerError(cause, remedy);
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
