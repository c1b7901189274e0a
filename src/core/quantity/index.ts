import { InputError, quote, say, show, term } from "../errors";
import type { Curve, Model } from "../models/model";
import type { Domain } from "../types";
import { compile } from "./compile";
import { evaluate, type QuantityValue } from "./evaluate";

export type { QuantityValue };

/** A formula in a model's parameters, which may also read the curve: Vmax/Km, or WHERE(AT(0) + 0.2). */
export interface Quantity {
  readonly text: string;
  /** Its position, where the quantity is just one of the parameters. */
  readonly parameter?: number;
  /** Throws an InputError that says why, and at which parameters, if it does not exist. */
  at(curve: Curve, domain: Domain): QuantityValue;
  /** The same, but undefined in place of the error. */
  find(curve: Curve, domain: Domain): QuantityValue | undefined;
}

/** The parameters' values are cut off after this many characters, so that the reason stays in view. */
const LONGEST_PLACE = 90;

/** Reads a quantity of a model with `size` parameters. Its errors blame `argument`. */
export function readQuantity(written: string, model: Model, size: number, argument: string): Quantity {
  const text = written.trim();
  const program = compile({ argument, text }, model, size);
  const names = model.parameterNames(size);
  if (program.result.inputs.length === 0) {
    throw new InputError(
      argument,
      say`${term(argument)} ${quote(text)} is a known number, so there is nothing to estimate.`,
      `Write a formula in ${names.join(", ")}.`,
    );
  }
  return {
    text,
    parameter: program.parameter,
    at(curve, domain) {
      const found = evaluate(program, curve, domain);
      if (typeof found !== "string") return found;
      const all = names
        .map((name, j) => `${name} = ${show(Number(curve.theta[j].toPrecision(4)))}`)
        .join(", ");
      const place =
        all.length > LONGEST_PLACE ? `${all.slice(0, all.lastIndexOf(",", LONGEST_PLACE))}, …` : all;
      throw new InputError(
        argument,
        say`${term(argument)} ${quote(text)} does not exist at ${place}: ${found}.`,
        "Check the quantity and those values.",
      );
    },
    find(curve, domain) {
      const found = evaluate(program, curve, domain);
      return typeof found === "string" ? undefined : found;
    },
  };
}

/** The parts of a list such as "Km, AREA(0, 1)", which commas or semicolons outside brackets separate. */
export function splitQuantities(text: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const character of text) {
    depth += Number(character === "(") - Number(character === ")");
    if (depth === 0 && ",;".includes(character)) parts.push("");
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim()).filter((part) => part !== "");
}
