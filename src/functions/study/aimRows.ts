import { caution } from "../../core/context";
import { CRITERIA, findCriterion } from "../../core/criteria";
import type { Criterion } from "../../core/criteria/criterion";
import { quote } from "../../core/errors";
import { findModel } from "../../core/models";
import type { Model } from "../../core/models/model";
import { readQuantity, splitQuantities } from "../../core/quantity";
import { criterionAim, quantityAim, rivalAim, type Aim } from "../../core/study/aims";
import { unlessRefused } from "../../core/study/refusals";
import type { Study } from "../../core/study/study";
import type { Row, Rows } from "./rows";

/** More would be slow, and no design serves so many well. */
const MOST_AIMS = 24;

/** The aims that a block's Aim and Rival rows state, and how its Judge row makes one number of them. */
export function readAims(
  rows: Rows,
  model: Model,
  size: number,
  settings: readonly string[],
): Pick<Study, "aims" | "judge"> {
  const given = rows.all("Aim", "Rival");
  if (given.length > MOST_AIMS)
    throw given[MOST_AIMS].refusal(
      `The study has ${given.length} aims; the limit is ${MOST_AIMS}.`,
      "Use fewer.",
    );
  const aims = given.map((row): Aim => {
    const isRival = row.taking(2).keyword === "Rival";
    const text =
      isRival && typeof row.values[0] === "number"
        ? String(row.values[0])
        : row.text(0, isRival ? "a model" : "an aim");
    const aim = row.blamed(() =>
      isRival ? rivalAim(rivalIn(row, text, model, settings)) : aimIn(row, text, model, size),
    );
    if (typeof row.values[1] === "string" && /^\p{L}/u.test(row.values[1])) {
      throw row.refusal(
        `${quote(row.values[1])} stands where a weight belongs.`,
        "Give each aim a row of its own.",
        1,
      );
    }
    return {
      ...aim,
      label: isRival ? `Rival: ${text}` : text,
      weight: row.has(1) ? row.positive(1, "the weight") : 1,
      goal: (basis) => row.blamed(() => aim.goal(basis)),
    };
  });
  const hasWeights = given.some((row) => row.has(1));
  const judge = judgeIn(rows.one("Judge")) ?? (hasWeights ? "average" : "worst");
  if (judge === "worst" && new Set(aims.map(({ weight }) => weight)).size > 1) {
    caution("The aims' weights do not count, since Judge is worst.", "Judge by the average to use them.");
  }
  if (
    judge === "worst" &&
    !rows.one("Judge") &&
    rows.all("Parameter").some((row) => row.has(3) && row.has(4))
  ) {
    caution(
      "A prior is named, but the study is judged by the worst case between low and high.",
      "Add the row Judge, average to use it.",
    );
  }
  return { aims: aims.length > 0 ? aims : [criterionAim(CRITERIA[0])], judge };
}

function judgeIn(row?: Row): Study["judge"] | undefined {
  const text = row?.taking(1).text(0, "worst or average");
  const judge = text?.toLowerCase();
  if (judge === undefined || judge === "worst" || judge === "average") return judge;
  throw row!.refusal(`${quote(text!)} is not a way to judge.`);
}

function aimIn(row: Row, text: string, model: Model, size: number): Aim {
  const criterion = findCriterion(text);
  const parameter = model.parameterNames(size).find((name) => isNamed(name, text, criterion));
  if (criterion && !criterion.target) {
    if (!parameter) return criterionAim(criterion);
    throw row.refusal(
      `${quote(text)} is both a criterion and a parameter.`,
      `Write ${criterion.name}-optimal for the criterion, or (${parameter}) for the parameter.`,
    );
  }
  if (criterion && !parameter) {
    throw row.refusal(
      `The criterion ${criterion.name} needs a target.`,
      "Write the quantity itself, such as AT(21), Vmax/Km, or Km, Ki for both.",
    );
  }
  return quantityAim(
    splitQuantities(text).map((part) => readQuantity(part, model, size, "criterion")),
    "together",
  );
}

/** Short names differ by case, so D is only the criterion even beside a parameter d. */
function isNamed(name: string, text: string, criterion?: Criterion): boolean {
  if (criterion && !criterion.target && text === criterion.name && text.length <= 2) return name === text;
  return name.toLowerCase() === text.toLowerCase();
}

/** A rival may call the settings what the Setting rows do, or what the model does. */
function rivalIn(row: Row, text: string, model: Model, settings: readonly string[]): Model {
  const rival =
    unlessRefused(() => (settings.length > 0 ? findModel(text, { settings: [...settings] }) : undefined)) ??
    findModel(text, { settings: [...model.settings] });
  if (rival.size === undefined)
    throw row.refusal(
      `${rival.name} does not say its degree.`,
      `Add it to the name, as in "${rival.name}2".`,
    );
  if (rival.settings.length === model.settings.length) return rival;
  throw row.refusal(
    `The rival and the model differ in their number of settings: ${rival.settings.length} and ${model.settings.length}.`,
    `Write the rival as a formula in ${model.settings.join(", ")}.`,
  );
}
