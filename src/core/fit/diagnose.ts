import { InputError, NoAnswerError, show } from "../errors";
import { gradientFactor, hasFullRank } from "./factor";
import { isHeldAtZero, nameOf, type Family } from "./family";
import type { Groups } from "./groups";
import type { Minimum } from "./minimum";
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
    `${argument} has ${found}${aside}: too few for the ${family.size} parameters of ${nameOf(family)}. ` +
      `Measure at ${family.size} or more, or use a simpler model.`,
  );
}

/** Why least squares found no sound minimum. */
export function diagnose(family: Family, groups: Groups, minimum: Minimum | undefined): Error {
  const { settings, range, means } = groups;
  const name = nameOf(family);
  const between = `between ${show(range.lower)} and ${show(range.upper)}`;
  if (!minimum) {
    return new InputError(
      "model",
      `model ${name} has a pole or an undefined value ${between}, where u lies, at every start tried. ` +
        "Check u for settings that the model cannot take, or give start.",
    );
  }
  if (
    settings.length === family.size &&
    settings.includes(0) &&
    isHeldAtZero(minimum.point.curve, family.size, 0)
  ) {
    if (means.some((mean) => mean !== 0)) return tooFewSettings("u", family, settings.length - 1, true);
  }
  if (!isEverIdentifiable(minimum)) {
    return new InputError(
      "model",
      `model ${name} has parameters that are not identifiable: no responses at these settings could tell ` +
        "them apart. Drop or merge a parameter, or spread the settings more widely.",
    );
  }
  if (minimum.point.end === "pole") {
    return new NoAnswerError(
      `The fit of ${name} did not converge: y draws the curve towards a pole or an undefined value ${between}. ` +
        "Check y for stray values, add settings, or use another model.",
    );
  }
  return new NoAnswerError(
    `The fit of ${name} did not converge: y does not fix every parameter, and very different values fit it ` +
      "as well. Add settings where the curve bends, use a simpler model, or give start.",
  );
}

/** Whether the gradients are independent at any of the starts, which tells a faulty model from weak data. */
function isEverIdentifiable({ surface: { search, sample, size } }: Minimum): boolean {
  const { settings } = thinned(sample);
  const equal = settings.map(() => 1);
  return search.starts().some((start) => {
    const values = start.map((value, j) => (search.linear.includes(j) ? j + 1 : value));
    return hasFullRank(gradientFactor(search.trial(values), size, settings, equal));
  });
}
