import { caution } from "../../core/context";
import { show } from "../../core/errors";
import { LIMITS, requireWithin } from "../../core/limits";
import { findModel, MODELS } from "../../core/models";
import type { Model } from "../../core/models/model";
import { withRunsDone } from "../../core/study/existing";
import type { Budget, Study } from "../../core/study/study";
import type { Cells } from "../cells/cell";
import { readNoise } from "../cells/problem";
import { readChance, readSigma } from "../pilot/planning";
import { readAims } from "./aimRows";
import { cautionIfUnnamed, requireOneUnit } from "./labels";
import { readParameters } from "./parameterRows";
import { Rows, type Row } from "./rows";
import { readSettings, type Lists } from "./settingRows";

const MOST_DIGITS = 15;
const [MOST_SETTINGS, MOST_CHECKS] = [4, 100];

/** A study, and the names of its settings. */
export interface StatedStudy extends Study {
  readonly settings: readonly string[];
}

/** Reads a study block and works with it. Any refusal names the row at fault. */
export function withStudy<T>(cells: Cells, lists: Lists, work: (study: StatedStudy) => T): T {
  const rows = new Rows(cells);
  return rows.explaining(() => work(studyIn(rows, lists)));
}

function studyIn(rows: Rows, lists: Lists): StatedStudy {
  const given = rows.all("Setting");
  if (given.length > MOST_SETTINGS) {
    throw given[MOST_SETTINGS].refusal(
      `The study has ${given.length} settings; the limit is ${MOST_SETTINGS}.`,
      "Hold the others constant.",
    );
  }
  const names = given.map((row) => row.text(0, "a setting's name"));
  const model = modelIn(rows, names);
  const { guess, prior } = readParameters(rows, model);
  const settings = names.length > 0 ? names : model.settings;
  cautionIfUnnamed(model, names);
  requireOneUnit(rows, names);
  const checks = rows.one("Checks")?.taking(2);
  const study = {
    model,
    guess,
    prior,
    settings,
    ...noiseIn(rows.one("Noise"), model),
    ...readAims(rows, model, guess.length, names),
    ...readSettings(rows, model, settings, lists),
    budget: budgetIn(rows.one("Runs", "Precision", "Power")),
    repeats: rows.one("Repeats")?.taking(1).count(0, "the repeats"),
    digits: rows.one("Step") ? undefined : rows.one("Digits")?.taking(1).count(0, "the digits", MOST_DIGITS),
    checks: checks && {
      settings: checks.count(0, "the settings", MOST_CHECKS),
      runs: checks.has(1) ? checks.count(1, "the runs at each") : 1,
    },
  };
  return withRunsDone(study, study.existing);
}

function modelIn(rows: Rows, settings: string[]): Model {
  const labels = rows.all("Parameter").map((row) => row.text(0, "a parameter's name"));
  requireWithin("theta", labels.length, LIMITS.parameters, "parameters");
  const row = rows.one("Model")?.taking(1);
  if (!row) return MODELS[0];
  const text = typeof row.values[0] === "number" ? String(row.values[0]) : row.text(0, "a model");
  return row.blamed(() => findModel(text, { settings: settings.length > 0 ? settings : undefined, labels }));
}

function noiseIn(row: Row | undefined, model: Model): Pick<Study, "noise" | "sigma"> {
  if (!row && /^(LOG|PROB)IT$/.test((model.base ?? model).name))
    caution("The noise is taken as constant.", "For proportions of trials, add the row Noise, binomial.");
  if (!row) return { noise: readNoise(null) };
  const noise = row.taking(2).blamed(() => readNoise(row.values[0]));
  if (noise.power === 0 && /%/.test(String(row.values[1])))
    throw row.refusal("Constant noise is in the response's units.", "For a percentage, write cv.", 1);
  if (!row.has(1) && noise.power && Number(noise.name)) {
    caution(
      `Noise ${noise.name} is read as a power of the mean.`,
      `For a standard deviation, write Noise, constant, ${noise.name}.`,
    );
  }
  const sigma = row.has(1) ? row.blamed(() => readSigma(row.values[1], noise), 1) : undefined;
  if (noise.power === 2 && sigma !== undefined && sigma >= 1) {
    caution(
      `A coefficient of variation of ${show(sigma)} is ${show(100 * sigma)}%.`,
      `For ${show(sigma)}%, write ${show(sigma / 100)}.`,
    );
  }
  return { noise, sigma };
}

function budgetIn(row?: Row): Budget | undefined {
  if (!row) return undefined;
  if (row.keyword === "Runs") return { kind: "runs", runs: row.taking(1).count(0, "the runs") };
  if (row.keyword === "Precision") {
    const fraction = row.taking(1).positive(0, "the precision");
    if (fraction <= 1) return { kind: "precision", fraction };
    throw row.refusal(
      `${show(fraction)} is more than the whole quantity.`,
      "Give a fraction, such as 0.25 or 25%.",
    );
  }
  const [power, alpha] = row.taking(2).values;
  return {
    kind: "power",
    power: row.blamed(() => readChance("power", power, 0.8)),
    alpha: row.blamed(() => readChance("alpha", alpha, 0.05), 1),
  };
}
