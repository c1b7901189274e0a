import { InputError, quote, say } from "../../errors";
import { LIMITS, requireWithin } from "../../limits";
import { bareName, caseless, matchSettings } from "../names";
import { bracketedNames, NAME } from "./spelling";

/** What is known about a model beside its text. */
export interface Evidence {
  /** The names that a study gives its settings, in its order. */
  readonly settings?: readonly string[];
  /** How many numbers theta holds. */
  readonly size?: number;
  /** The labels beside them, or a study's names for its parameters. */
  readonly labels?: readonly string[];
}

/** "=", "y =", R's "y ~", or "v(S, I) =" with the settings. */
const LEAD = new RegExp(String.raw`^\s*(?:(?:${NAME}|\[${NAME}\])\s*(?:\(([^()]*)\)\s*)?)?[=~]`, "u");
const WHOLE_NAME = new RegExp(`^${NAME}$`, "u");

export interface Lead {
  /** In characters. */
  readonly length: number;
  readonly settings?: readonly string[];
}

export function readLead(text: string): Lead {
  const [lead = "", list] = LEAD.exec(text) ?? [];
  if (list === undefined) return { length: lead.length };
  const settings = list.split(/[,;]/).map((name) => name.replace(/[[\]]/g, "").trim());
  if (!settings.every((name) => WHOLE_NAME.test(name))) {
    throw refusal(text, "does not list its settings by name", 'Begin it as in "v(S, I) =".');
  }
  return { length: lead.length, settings };
}

const isAmong = (names: readonly string[], name: string): boolean =>
  names.some((other) => caseless(other) === caseless(name));

function refusal(text: string, fault: string, remedy: string): InputError {
  return new InputError("model", say`{model} ${quote(text)} ${fault}.`, remedy);
}

/** The names of a formula's settings, in the order of their axes. `used` holds all the names in the formula. */
export function settingsOf(text: string, lead: Lead, used: readonly string[], evidence: Evidence): string[] {
  const given = evidence.settings?.map(bareName) ?? [];
  const settings = lead.settings
    ? inGivenOrder(text, lead.settings, given)
    : withoutLead(text, given, used, evidence);
  requireWithin("model", settings.length, LIMITS.settings, "settings");
  if (new Set(settings.map(caseless)).size < settings.length) {
    throw refusal(
      text,
      `has two settings of one name among ${settings.join(", ")}`,
      "Settings ignore letter case, so rename one.",
    );
  }
  if (settings.some((name) => isAmong(used, name))) return settings;
  const remedy = "Use the same names in the formula and for the settings.";
  throw refusal(text, `does not use ${settings.map(quote).join(" or ")}`, remedy);
}

function inGivenOrder(text: string, named: readonly string[], given: readonly string[]): string[] {
  if (given.length === 0 || (given.length === 1 && named.length === 1)) return [...named];
  // A rival may ignore a setting that the study varies.
  const order = matchSettings(given, named);
  if (order) return given.map((name, axis) => named[order.indexOf(axis)] ?? name);
  throw refusal(
    text,
    `has the settings ${named.join(", ")}, but the study has ${given.join(", ")}`,
    "Give each setting a row under the formula's name for it.",
  );
}

function withoutLead(
  text: string,
  given: string[],
  used: readonly string[],
  { labels = [] }: Evidence,
): string[] {
  if (given.length > 1) return given;
  const isParameter = (name: string): boolean => labels.some((label) => caseless(bareName(label)) === name);
  const named = given.length === 1 && isAmong(used, given[0]);
  const usual = ["x", "u"].filter((name) => isAmong(used, name) && !(named && isParameter(name)));
  if (usual.length === 1) return usual;
  if (usual.length === 2) {
    throw refusal(
      text,
      "has both x and u",
      'Use one for the setting and rename the other, or begin with "y(x) =".',
    );
  }
  if (named) return given;
  const bracketed = [...new Set(bracketedNames(text))];
  if (bracketed.length === 1) return bracketed;
  const numbered = [...new Set(used.filter((name) => /^x[1-4]$/i.test(name)))].sort();
  const likely = [bracketed, numbered].find(({ length }) => length > 1) ?? ["t"];
  const product = used.find((name) => /^\p{L}\d?x$/u.test(name));
  throw refusal(
    text,
    `has no setting ${given.length === 1 ? `x, u or ${quote(given[0])}` : "x or u"}`,
    product
      ? `Write every product with *: ${product.slice(0, -1)}*x for ${product}.`
      : `Call the setting x, as in a*x/(b+x), or name the settings first, as in "y(${likely.join(", ")}) =".`,
  );
}
