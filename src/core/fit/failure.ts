import { InputError, NoAnswerError, quote, say, show, term } from "../errors";
import { largestSize } from "../numeric/linear";
import { coordinatesOf, intervalOf } from "../points";
import type { Words } from "../wording";
import { freeShifts } from "./blocks";
import { gradientFactor, hasFullRank } from "./factor";
import { between, isHeldAtZero, nameOf, type Family } from "./family";
import { distinctSettings, type Groups } from "./groups";
import type { Minimum } from "./minimum";
import { runOff } from "./soundness";
import { thinned } from "./thin";

export function tooFewSettings(
  argument: string,
  family: Family,
  count: number,
  besidesZero = false,
): InputError {
  const found = `${count} distinct setting${count === 1 ? "" : "s"}`;
  const aside = besidesZero ? " besides 0, where the model fixes the response" : "";
  return new InputError(
    argument,
    say`${term(argument)} has ${found}${aside}: too few for the ${family.size} parameters of ${nameOf(family)}.`,
    `Measure at ${family.size} or more, or use a simpler model.`,
  );
}

/** Refuses data that no search could fit, or whose fit would mean nothing. */
export function requireFittable(family: Family, { settings, weights, blocks, range }: Groups): void {
  const count = distinctSettings(settings);
  if (count < family.size) throw tooFewSettings("u", family, count);
  const shifts = freeShifts(blocks, weights);
  if (settings.length < family.size + shifts) {
    throw new InputError(
      "blocks",
      say`{blocks} has ${shifts + 1} blocks, too many: their shifts and the ${family.size} parameters of ${nameOf(family)} outnumber the responses at different settings.`,
      "Measure several settings in each block, or merge blocks.",
    );
  }
  const { logDoseForm } = family.model;
  const { lower } = intervalOf(range);
  if (logDoseForm && lower < 0) {
    throw new InputError(
      "u",
      say`{u} holds ${show(lower)}, but ${nameOf(family)} takes doses, which cannot be negative.`,
      `For log doses the model is ${logDoseForm}. Use that, or give the doses themselves.`,
    );
  }
}

/** Why least squares found no sound minimum. */
export function failure(family: Family, groups: Groups, minimum: Minimum | undefined): Error {
  const { settings, range, responses } = groups;
  const name = nameOf(family);
  if (!minimum) {
    return new InputError(
      "model",
      say`{model} ${name} has a pole or an undefined value ${between(range)}, where {u} lies, at every start tried.`,
      say`Check {u} for settings that the model cannot take, or give {start}.`,
    );
  }
  const { curve } = minimum.point;
  const telling = settings.filter(
    (u) => !coordinatesOf(u).includes(0) || !isHeldAtZero(curve, family.size, u),
  );
  if (distinctSettings(telling) < family.size && responses.some((mean) => mean !== 0)) {
    return tooFewSettings("u", family, distinctSettings(telling), true);
  }
  if (!isEverIdentifiable(minimum, false)) {
    return new InputError(
      "model",
      say`{model} ${name} has parameters that are not identifiable: no responses at these settings could tell them apart.`,
      "Drop or merge a parameter, or spread the settings more widely.",
    );
  }
  if (groups.blocks && !isEverIdentifiable(minimum, true)) {
    return new InputError(
      "blocks",
      say`{blocks} change with the settings, so their shifts cannot be told from the shape of ${name}.`,
      say`Measure several settings in each block, or leave out {blocks}.`,
    );
  }
  if (minimum.point.end === "pole") {
    return new NoAnswerError(
      say`The fit of ${name} did not converge: {y} draws the curve towards a pole or an undefined value ${between(range)}.`,
      say`Check {y} for stray values, add settings, or use another model.`,
    );
  }
  const { model, size } = family;
  if (model.bounds && runOff(minimum.surface, minimum.point).indexOf(true) === size - 1) {
    return new NoAnswerError(
      say`The best fit of ${name} has an infinite ${model.parameterNames(size)[size - 1]}: {y} shows no sign of that term.`,
      `Use ${(model.base ?? model).withoutLastTerm?.(size)?.name ?? "the model without it"}, which is that curve.`,
    );
  }
  return new NoAnswerError(
    say`The fit of ${name} did not converge: {y} does not fix every parameter, and very different values fit it as well.`,
    wayForward(family, groups, minimum),
  );
}

/** The model text that would hold what the data leave loose. */
function wayForward({ model, size }: Family, { responses }: Groups, { surface, point }: Minimum): Words {
  const names = model.parameterNames(size);
  const theta = surface.search.toTheta(point.values);
  const largest = largestSize(responses);
  const isFar = (value: number): boolean => !(Math.abs(value) < 3 * largest);
  const plateaus = Object.entries({ Bottom: 0, Top: largest <= 1.5 ? 1 : 100 }).filter(([name]) =>
    names.includes(name),
  );
  if (plateaus.length > 0) {
    const text = [model.name, ...plateaus.map(([name, value]) => `${name}=${value}`)].join("; ");
    const unreached = plateaus.some(([name]) => isFar(theta[names.indexOf(name)]));
    return `Add settings where the curve ${unreached ? "levels off" : "bends"}, or fix what you know, as in ${quote(text)}.`;
  }
  return say`Add settings where the curve bends, fix a parameter, use a simpler model, or give {start}.`;
}

/** Whether the gradients are independent at any of the starts, which tells a faulty model from weak data. */
function isEverIdentifiable({ surface: { search, sample, size } }: Minimum, inBlocks: boolean): boolean {
  const { settings, blocks } = thinned(sample);
  const equal = settings.map(() => 1);
  return search.starts().some((start) => {
    const values = start.map((value, j) => (search.linear.includes(j) ? j + 1 : value));
    return hasFullRank(
      gradientFactor(search.trial(values), size, settings, equal, inBlocks ? blocks : undefined),
    );
  });
}
