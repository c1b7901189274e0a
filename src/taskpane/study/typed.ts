import { quote } from "../../core/errors";
import { isBlank, parseNumber, tidy } from "../../functions/cells/number";
import { FieldError, refuse, type Field } from "./problems";

/** The number typed in a field, or undefined if it is empty. */
export function optionalNumber(field: Field, text: string, part?: string): number | undefined {
  if (isBlank(text)) return undefined;
  const value = parseNumber(text);
  if (typeof value === "number") return value;
  const typed = tidy(text);
  const message = value
    ? `${quote(typed)} could mean two numbers. Write ${typed.replace(",", "")} or ${typed.replace(",", ".")}.`
    : `${quote(typed)} is not a number.`;
  throw new FieldError({ field, part, message });
}

/** Stops the reading until the user fills the field in. */
export function waitFor(field: Field, prompt: string, part?: string): never {
  throw new FieldError({ field, part, message: prompt, missing: true });
}

export function requiredNumber(field: Field, text: string, prompt: string, part?: string): number {
  return optionalNumber(field, text, part) ?? waitFor(field, prompt, part);
}

export function wholeNumber(field: Field, text: string, least: number, most: number): number {
  const wanted = `Enter a whole number from ${least} to ${most.toLocaleString("en-US")}.`;
  const value = requiredNumber(field, text, wanted);
  return Number.isInteger(value) && value >= least && value <= most ? value : refuse(field, wanted);
}

/** A percentage typed as "80" or "80%", as a fraction between 0 and 1. */
export function percentage(field: Field, text: string): number {
  const wanted = "Enter a percentage above 0 and below 100.";
  const value = requiredNumber(field, text.replace(/%\s*$/, ""), wanted);
  return value > 0 && value < 100 ? value / 100 : refuse(field, wanted);
}
