import { findCriterion } from "../../core/criteria";
import { splitQuantities } from "../../core/quantity";
import { separator, short } from "../format";
import { has, textsOf, type Facts } from "../state/facts";

/** A quantity that needs numbers from the user, as WHERESLOPE needs a price ratio. */
export interface Template {
  readonly name: string;
  readonly words: string;
  /** A label for each number. With none, there is one for each setting. */
  readonly asks?: readonly string[];
  readonly hint?: string;
}

export const TEMPLATES: readonly Template[] = [
  { name: "AT", words: "The response at one setting", hint: "It may lie beyond the settings you can run." },
  {
    name: "WHERESLOPE",
    words: "The economic optimum",
    asks: ["Price ratio"],
    hint: "The cost of one unit of what you set, over the price of one unit of what you measure.",
  },
  { name: "WHERE", words: "The setting that gives a response", asks: ["Response wanted"] },
  { name: "ED", words: "The setting for a share of the full effect", asks: ["Percent of the effect"] },
  { name: "AREA", words: "The area under the curve", asks: ["From", "To"] },
];

/** The numbers in an aim such as "AREA(0,)", with null for one not yet given; undefined for another aim. */
export function argumentsIn(aim: string, { name }: Template): (number | null)[] | undefined {
  const [, called, inside] = /^\s*([a-z]+)\(([^()]*)\)\s*$/i.exec(aim) ?? [];
  if (called?.toUpperCase() !== name) return undefined;
  const values = inside.split(",").map((text) => (text.trim() === "" ? null : Number(text)));
  return values.some(Number.isNaN) ? undefined : values;
}

/** As a study states it, which is the same in every locale. */
export function filled({ name }: Template, values: readonly (number | null)[]): string {
  return `${name}(${values.map((value) => value ?? "").join(",")})`;
}

/** The models whose last term is what bends the curve down. */
export const TURNING_MODELS = ["IQ1", "IQ2", "HALDANE", "HAINES"];

/** An aim in plain words. */
export function aimWords(aim: string, model = "", names: readonly string[] = []): string {
  for (const template of TEMPLATES) {
    const values = argumentsIn(aim, template);
    if (values) return `${template.words} (${values.map((value) => short(value ?? 0, 6)).join(separator())})`;
  }
  const criterion = names.includes(aim) ? undefined : findCriterion(aim);
  switch (criterion?.name) {
    case undefined:
      return aim === "PEAK()" ? "Where the peak is" : aim;
    case "D":
      return "The whole curve";
    case "D1":
      return TURNING_MODELS.includes(model) ? "Whether it really turns down" : "The last parameter";
    case "PEAK":
      return "Where the peak is";
    default:
      return criterion?.aim ?? aim;
  }
}

/** The aims as the study means them: with none and no rival, the whole curve. */
export function aimsOf(study: Facts): string[] {
  return has(study, "Aim") || has(study, "Rival") ? textsOf(study, "Aim") : ["D"];
}

/** A parameter as an aim. One that is spelt like a criterion needs brackets. */
export function parameterAim(name: string): string {
  return findCriterion(name) ? `(${name})` : name;
}

/** A criterion as an aim, spelt so that no parameter can be meant. */
export function criterionAim(name: string): string {
  return name.length === 1 && name !== "D" ? `${name}-optimal` : name;
}

/** What to estimate from the results: the quantities aimed at, then the other parameters, and an enzyme's Vmax/Km. */
export function quantitiesOf(study: Facts, names: readonly string[]): string[] {
  const aimed = textsOf(study, "Aim").flatMap((aim) => {
    const criterion = findCriterion(aim);
    if (criterion) return criterion.name === "PEAK" ? ["PEAK()"] : [];
    return splitQuantities(aim).map((text) => names.find((name) => parameterAim(name) === text) ?? text);
  });
  const specificity = names.includes("Vmax") && names.includes("Km") ? ["Vmax/Km"] : [];
  return [...new Set([...aimed, ...names, ...specificity])];
}
