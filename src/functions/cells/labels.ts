import { InputError, quote, say, term } from "../../core/errors";
import { MODELS } from "../../core/models";
import type { Model } from "../../core/models/model";
import { bareName, parameterLabelled } from "../../core/models/names";
import type { Words } from "../../core/wording";
import { isText } from "./block";
import type { Cell } from "./cell";
import { tidy } from "./number";
import { labelKey } from "./table/vocabulary";

/** The labels beside a guess are evidence of the model, and of the order and meaning of its numbers. */

export const labelText = (label: Cell | undefined): string => (isText(label) ? tidy(String(label)) : "");

const positionsIn = (model: Model, labels: readonly string[]): number[] =>
  labels.map((label) => (label === "" ? -1 : parameterLabelled(model, model.size ?? labels.length, label)));

const isComplete = (order: readonly number[]): boolean =>
  !order.includes(-1) && new Set(order).size === order.length;

/** "Km" belongs to some models, but "a", "b1" and "beta" may be any model's. */
const isDistinctive = (label: string): boolean => /^\p{L}{2}/u.test(labelKey(label));

/** Refuses labels such as Vmax, Km, Ki for a model whose own parameters are only numbered, as the default's are. */
export function requireOwnLabels(argument: string, model: Model, cells: readonly (Cell | undefined)[]): void {
  const labels = cells.map(labelText);
  if (!labels.some(isDistinctive) || model.matchesLabels) return;
  if (!model.parameterNames(model.size ?? labels.length).every((name) => name.startsWith("θ"))) return;
  const matches = (other: Model): number =>
    positionsIn(other, labels).filter(
      (position, i) => position >= 0 && isDistinctive(labels[i]) && !/^(slope|intercept)/i.test(labels[i]),
    ).length;
  const sized = MODELS.filter(({ size }) => size === labels.length);
  // IQ2's first two parameters are Vmax and Km, so only the default model is refused on a part of the labels.
  const likeliest =
    sized.find((other) => matches(other) > 0 && isComplete(positionsIn(other, labels))) ??
    (model === MODELS[0] ? sized.filter(matches).sort((a, b) => matches(b) - matches(a))[0] : undefined);
  if (!likeliest) return;
  throw new InputError(
    "model",
    say`${term(argument)} is labelled ${quote(labels.join(", "))}, but {model} is ${model.name}, which has no such parameters.`,
    say`Give {model} as "${likeliest.name}", or as the curve that you mean.`,
  );
}

/** Other programs' parameters that sit where ours do, and are not the same number. */
const FALSE_FRIENDS: readonly (readonly [parameter: RegExp, label: RegExp, conversion: string])[] = [
  [/^Scale$/, /hill|slope|^n?h$/i, "Scale is 1/(2.303 × Hill slope) on log10 doses"],
  [/^Mid$/, /^p?(EC|IC|ED)50/i, "Mid is on the setting's own scale, as LogEC50 is"],
  [/^Emax$/, /^top/i, "Emax is Top − Bottom"],
  [/^k[ea12]?$/, /half|^t ?(1\/2|½)|^tau|^τ/i, "a rate is 0.693/half-life, or 1/tau"],
];
const TRANSFORMED = /^(?:[Ll]og(?:10)?|LOG|[Ll]n|lg|1 ?\/|p(?=[A-Z]))[ _(]*([^)]+)/;

/** Why a label that names no parameter shows its number to be another quantity, if it does. */
function conversionFor(
  model: Model,
  names: readonly string[],
  label: string,
  place: number,
): string | undefined {
  const inner = TRANSFORMED.exec(label)?.[1];
  const position = inner ? parameterLabelled(model, names.length, inner) : -1;
  if (position >= 0 && !TRANSFORMED.test(names[position])) return `the model takes ${names[position]} itself`;
  if (model.matchesLabels) return undefined;
  return FALSE_FRIENDS.find(
    ([parameter, foreign]) => parameter.test(names[place]) && foreign.test(label),
  )?.[2];
}

/** drc writes b, c, d, e for the four-parameter logistic, and plate readers A, B, C, D, each in its own order. */
const isLettered = (names: readonly string[], labels: readonly string[]): boolean =>
  names.includes("Top") && /^(bcdef?|ABCD[EG]?)$/.test(labels.map(bareName).join(""));

/**
 * The position in the model of each labelled parameter. Labels that name no parameter leave the order as it
 * is; a mix that contradicts the order is an error, since either reading could be the wrong one.
 */
export function orderByLabels(
  argument: string,
  model: Model,
  cells: readonly (Cell | undefined)[],
): number[] {
  const labels = cells.map(labelText);
  const unchanged = labels.map((_, i) => i);
  if (!labels.some(Boolean)) return unchanged;
  const order = positionsIn(model, labels);
  if (isComplete(order)) return order;
  requireOwnLabels(argument, model, cells);
  // θ1, θ2, θ3 for θ0, θ1, θ2 is only another way of counting.
  if (labels.every((label, i) => labelKey(label) === `θ${i + 1}`)) return unchanged;
  const names = model.parameterNames(labels.length);
  const refusal = (i: number, fault: Words, remedy: string): InputError =>
    new InputError(argument, say`${term(argument)} has the label ${quote(labels[i])}${fault}.`, remedy);
  labels.forEach((label, i) => {
    const conversion = order[i] < 0 ? conversionFor(model, names, label, i) : undefined;
    if (conversion) throw refusal(i, `, but ${conversion}`, "Convert the number, and relabel it.");
  });
  const relabel = `Label the numbers ${names.join(", ")}`;
  if (isLettered(names, labels))
    throw refusal(0, ", from a program with another order", `${relabel}, and check the slope's sign.`);
  const misplaced = order.findIndex((position, i) => position >= 0 && position !== i);
  if (misplaced < 0) return unchanged;
  throw refusal(
    misplaced,
    " out of order, and its other labels do not all match",
    `${relabel}, or put them in that order.`,
  );
}
