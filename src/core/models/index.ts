import { caution, decimalMark } from "../context";
import { InputError, quote, say } from "../errors";
import { LIMITS, requireWithin } from "../limits";
import { BY_NAME, namedModel, unknownModel } from "./catalogue";
import { HOW_TO_RESTRICT, readClauses, restrictionOf, splitClauses } from "./clauses";
import { ofDegree } from "./degree";
import { typedModel } from "./formula/model";
import { readLead, type Evidence } from "./formula/settings";
import type { Model } from "./model";
import { bareName, caseless, isSwapped } from "./names";
import { swapped } from "./nested";
import { restricted } from "./restricted";

export { MODELS } from "./catalogue";

const REMEMBERED = 32;
const recent = new Map<string, Model>();

/** The model that a user's text names or states, with any fixed parameters and bounds. */
export function findModel(text: string, evidence: Evidence = {}): Model {
  const trimmed = text.trim();
  const named = BY_NAME.get(trimmed.toUpperCase());
  if (named?.settings.length === 1) return named;
  // A sheet uses few formulas many times, so recent ones are kept.
  const key = JSON.stringify([trimmed, evidence.settings, evidence.size, evidence.labels, decimalMark()]);
  const model = recent.get(key) ?? readModelText(trimmed, evidence);
  recent.delete(key);
  recent.set(key, model);
  if (recent.size > REMEMBERED) recent.delete(recent.keys().next().value as string);
  const doubtful = model.expression?.().doubtful;
  if (doubtful) {
    const setting = model.settings.find((name) => caseless(name) === caseless(doubtful)) ?? "";
    caution(
      say`In {model}, ${doubtful} is read as the setting ${setting}.`,
      "If it is a parameter, rename it.",
      "model",
    );
  }
  return model;
}

function readModelText(text: string, evidence: Evidence): Model {
  requireWithin("model", text.length, LIMITS.formulaLength, "characters");
  const [head, ...rest] = splitClauses(text);
  const clauses = rest.flatMap(readClauses);
  const fixed = [...new Set(clauses.flatMap(({ name, relation }) => (relation === "=" ? name : [])))];
  const size = evidence.size === undefined ? undefined : evidence.size + fixed.length;
  const labels = [...(evidence.labels ?? []), ...clauses.map(({ name }) => name)];
  const model = readHead(head, { ...evidence, size, labels });
  if (clauses.length === 0) return model;
  const count =
    model.size ?? size ?? (evidence.labels?.length ? evidence.labels.length + fixed.length : undefined);
  if (count === undefined) {
    const remedy = `Put the degree in the name, as in ${model.name}2.`;
    throw new InputError("model", say`{model} ${quote(text)} has no degree.`, remedy);
  }
  const sized = model.size === undefined ? ofDegree(model, count - 1) : model;
  return restricted(sized, text, restrictionOf(sized, count, clauses));
}

function readHead(text: string, evidence: Evidence): Model {
  const { settings = [] } = evidence;
  const words = text.split(/[^\p{L}\p{N}_]+/u).map(caseless);
  const holds = (names: readonly string[]): boolean =>
    names.some((name) => words.includes(caseless(bareName(name))));
  const usual = words.some((word) => /^\d*[xu]$/.test(word));
  const model = usual ? undefined : namedModel(text);
  if (model) return isSwapped(model, settings) ? swapped(model) : model;
  const [, before] = /^([^=<>]+?)[\s(:]+[\p{L}\d]+\s*[=<>]/u.exec(text) ?? [];
  if (before && !usual && namedModel(before) && !readLead(text).length) {
    throw new InputError(
      "model",
      say`{model} ${quote(text)} has no semicolon after ${before}.`,
      HOW_TO_RESTRICT,
    );
  }
  if (usual || /[*/^+()[·⋅×=~²³]/.test(text) || holds(settings)) return typedModel(text, evidence);
  throw unknownModel(text);
}
