import { caution } from "../../core/context";
import { quote } from "../../core/errors";
import type { Model } from "../../core/models/model";
import { describes, matchSettings } from "../../core/models/names";
import { unitsDiffer } from "../cells/table/notation";
import { splitHeader } from "../cells/table/vocabulary";
import type { Rows } from "./rows";

/** What the names and units in a study's labels say against its numbers. */

/** Km, Ki, EC50 and the like are measured as a setting is. */
const CONCENTRATION = /^(K[a-z]{1,2}|[EI][CD]50)$/;

/** Nothing converts units, so a Km in µM beside a substrate in mM would be a thousand times too large. */
export function requireOneUnit(rows: Rows, settings: readonly string[]): void {
  const units = settings.map((label) => splitHeader(label).unit);
  for (const row of units.length > 0 ? rows.all("Parameter") : []) {
    const { name, unit } = splitHeader(row.text(0, "a name"));
    if (CONCENTRATION.test(name) && units.every((other) => unitsDiffer(unit, other)))
      throw row.refusal(`${name} is in ${unit}, but the setting is in ${units[0]}.`, "Convert to one unit.");
  }
}

/** Says which is which, where a model's settings play different parts and no label shows the part. */
export function cautionIfUnnamed(model: Model, labels: readonly string[]): void {
  const { settings, aliases } = model;
  if (labels.length < 2 || !aliases?.I || matchSettings(settings, labels)) return;
  if (labels.some((label, axis) => describes(model, axis, label))) return;
  const pairs = labels.map((label, axis) => `${quote(label)} as ${settings[axis]}`);
  caution(`The Setting rows are taken in order: ${pairs.join(", ")}.`, "If that is wrong, swap them.");
}
