import { findModel } from "../../core/models";
import type { Curve, Model } from "../../core/models/model";
import { findParameter } from "../../core/models/names";
import { domainOf } from "../../core/points";
import type { Interval } from "../../core/types";
import { inLocale } from "../format";
import { isUnlimited } from "../input/typed";
import { attempt, refuse, waitFor } from "../messages/problems";
import { has, isEmpty, rowsOf, textsOf, valueOf, type Facts, type Value } from "../state/facts";

/** A model with its number of parameters settled. */
export interface Family {
  /** As a function takes it. */
  readonly text: string;
  readonly model: Model;
  readonly names: readonly string[];
  /** For each setting in the order of the model's text, its place among the study's. */
  readonly axes: readonly number[];
}

/** The user's best guess at the curve, and the limits of each setting. */
export interface Guess {
  readonly curve: Curve;
  readonly limits: readonly Interval[];
}

/** What the axes and columns are called. */
export interface Labels {
  readonly settings: readonly string[];
  readonly response: string;
}

export function modelText(study: Facts): string {
  return String(valueOf(study, "Model") ?? (has(study, "Parameter") ? "IQ1" : ""));
}

export function readFamily(study: Facts): Family {
  const text = modelText(study);
  if (text.trim() === "") waitFor("Model", "Choose a curve.");
  const labels = textsOf(study, "Parameter");
  const settings = textsOf(study, "Setting");
  const model = modelOf(text, { settings: settings.length > 0 ? settings : undefined, labels });
  const size = model.size ?? (labels.length || waitFor("Model", `Add the degree, as in ${model.name}3.`));
  // A fit has neither a theta from which to tell the degree, nor a study to name its settings.
  const alone = attempt("Model", () => modelOf(text)).value;
  const own = alone?.settings.every((name) => model.settings.includes(name)) ? alone.settings : undefined;
  const whole =
    model.size === undefined
      ? `${model.name}${size - 1}`
      : own
        ? text
        : `y(${model.settings.join(",")}) = ${text}`;
  const axes = (own ?? model.settings).map((name) => model.settings.indexOf(name));
  return { text: whole, model, names: model.parameterNames(size), axes };
}

/** The model that text names, with its numbers read in the workbook's locale. */
export function modelOf(...stated: Parameters<typeof findModel>): Model {
  return inLocale(() => findModel(...stated));
}

export function labelsOf(study: Facts, family?: Family): Labels {
  const own = family?.model.settings ?? ["x"];
  const count = Math.max(own.length, rowsOf(study, "Setting").length);
  return {
    settings: Array.from({ length: count }, (_, k) =>
      String(valueOf(study, "Setting", k) || (count > 1 ? own[k] : "Setting")),
    ),
    response: String(valueOf(study, "Response") || "Response"),
  };
}

/** For each parameter, which of the study's Parameter rows is its own, or −1. */
export function parameterRows(study: Facts, names: readonly string[]): number[] {
  const positions = rowsOf(study, "Parameter").map(([name]) => findParameter(names, String(name ?? "")));
  return names.map((_, j) => positions.indexOf(j));
}

export function readTheta(study: Facts, { names }: Family): number[] {
  return parameterRows(study, names).map((index, j) => {
    const value = valueOf(study, "Parameter", index, 1);
    if (isEmpty(value)) waitFor("Parameter", `Enter ${names[j]}.`);
    return typeof value === "number" ? value : refuse("Parameter", `${names[j]} is not a number.`, index, 1);
  });
}

function readLimits(study: Facts, { settings }: Labels): Interval[] {
  return settings.map((name, k) => {
    const limit = (value: Value, column: number): number =>
      typeof value === "number" ? value : refuse("Setting", `A limit of ${name} is not a number.`, k, column);
    const lower = limit(valueOf(study, "Setting", k, 1) ?? 0, 1);
    const highest = valueOf(study, "Setting", k, 2);
    if (isUnlimited(highest) && settings.length > 1) waitFor("Setting", `Enter the highest ${name}.`);
    const upper = isUnlimited(highest) ? Infinity : limit(highest, 2);
    // In a cell an upper limit of 0 may be a blank and means none. Typed here, it is a mistake.
    if (upper <= lower) refuse("Setting", "The highest setting must be above the lowest.", k, 2);
    return { lower, upper };
  });
}

export function readGuess(study: Facts, family: Family, labels: Labels): Guess {
  const curve = family.model.curve(readTheta(study, family));
  const limits = readLimits(study, labels);
  if (limits.length !== family.model.settings.length)
    refuse(
      "Setting",
      `The study has ${limits.length} settings, but the model has ${family.model.settings.length}.`,
    );
  curve.requireDefined(domainOf(limits));
  return { curve, limits };
}

/** Enough significant digits to tell apart some dozens of settings between these limits. */
export function usableDigits(study: Facts): number {
  const needed = rowsOf(study, "Setting").map(([, lower, upper]) => {
    if (typeof lower !== "number" || typeof upper !== "number" || upper <= lower) return 0;
    return Math.floor(Math.log10((2 * Math.max(-lower, upper)) / (upper - lower)));
  });
  return 2 + Math.max(0, ...needed);
}
