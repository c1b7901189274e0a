import { CRITERIA, findCriterion } from "../../core/criteria";
import type { Criterion } from "../../core/criteria/criterion";
import { parseNumber } from "../../functions/cells/number";
import { listed, short } from "../format";
import type { PaneState } from "../state/state";
import type { Family } from "./curve";
import { refuse } from "./problems";
import { optionalNumber, requiredNumber, waitFor } from "./typed";

export interface Aim {
  /** Names, in the order that the pane lists them. */
  readonly criteria: readonly string[];
  /** What the criteria aim at. When none needs it, it is the setting to predict at, if there is one. */
  readonly target?: readonly (number | string)[];
  readonly targetKind?: NonNullable<Criterion["target"]>["kind"];
}

/** The aims that most users want, shown first and unfolded. */
export const COMMON_AIMS: readonly string[] = ["D", "D1", "PEAK", "CE"];

export const AIMS: readonly Criterion[] = [
  ...COMMON_AIMS.flatMap((name) => findCriterion(name) ?? []),
  ...CRITERIA.filter(({ name }) => !COMMON_AIMS.includes(name)),
];

export function readAim(
  { criteria, predictAt, combination, subset }: PaneState["aim"],
  { names }: Family,
): Aim {
  const chosen = AIMS.filter(({ name }) => criteria.includes(name));
  if (chosen.length === 0) waitFor("criterion", "Tick at least one aim.");
  const aimed = chosen.filter(({ target }) => target);
  if (aimed.length > 1) {
    const clash = listed(aimed.map(({ name }) => name));
    refuse(
      "criterion",
      `${clash} each need a target, and a design takes only one. Untick all but one of them.`,
    );
  }
  const aim = { criteria: chosen.map(({ name }) => name), targetKind: aimed[0]?.target?.kind };
  switch (aim.targetKind) {
    case "setting":
      return {
        ...aim,
        target: settingTarget(requiredNumber("target", predictAt, "Enter where to predict.")),
      };
    case "coefficients": {
      const target = names.map((name, j) => optionalNumber("target", combination[j] ?? "", name) ?? 0);
      return target.some(Boolean)
        ? { ...aim, target }
        : waitFor("target", "Enter a coefficient other than 0.");
    }
    case "positions": {
      const target = names.flatMap((name, j) => (subset.includes(name) ? [j + 1] : []));
      return target.length > 0 ? { ...aim, target } : waitFor("target", "Tick the parameters that matter.");
    }
    default: {
      const setting = parseNumber(predictAt);
      return typeof setting === "number"
        ? { ...aim, target: settingTarget(setting), targetKind: "setting" }
        : aim;
    }
  }
}

/** The functions take the number 0 for a blank. */
function settingTarget(setting: number): [number | string] {
  return [setting === 0 ? "0" : setting];
}

/** The models whose last term is what bends the curve down. */
const TURNING_MODELS = ["IQ1", "IQ2", "HALDANE", "HAINES"];

/** An aim in plain words, for this study. */
export function aimWords(
  criterion: string,
  family: Family | undefined,
  predictAt: string,
  setting: string,
): string {
  switch (criterion) {
    case "D":
      return "Pin down the whole curve";
    case "D1":
      if (!family || TURNING_MODELS.includes(family.model.name)) return "Does the curve really turn down?";
      return `Pin down the last parameter, ${family.names.at(-1)}`;
    case "PEAK":
      return "Where is the peak?";
    case "CE": {
      const at = parseNumber(predictAt);
      if (typeof at !== "number") return "Predict at one setting";
      // "Week" reads well before a number; "Dose (mg)" does not.
      const word = /^\p{Lu}?\p{Ll}+$/u.exec(setting)?.[0].toLowerCase();
      return `Predict at ${word ? `${word} ` : ""}${short(at, 6)}`;
    }
    default:
      return findCriterion(criterion)?.aim ?? criterion;
  }
}
