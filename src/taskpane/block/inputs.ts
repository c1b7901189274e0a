import type { Doubt } from "../study/doubt";
import { asColumn, fitCall, RESIDUAL_SD, type Fit } from "../study/fit";
import { inputsOf, type Inputs, type Question } from "../study/question";
import { allowedCells, type Bench } from "../study/runs";
import type { Content, Formula } from "../workbook/block";
import type { Bands, Contents } from "./contents";
import { LOOKS, type Band, type Spilled } from "./page";
import { cellOf, columnOf, formula, literal, placed, type Placed, type Source } from "./source";

/** The cells that state the question. */
export interface Stated extends Inputs<Source> {
  readonly lower: Placed;
  readonly upper: Placed;
  readonly criterion: Placed;
  /** The pilot fit's table. */
  readonly fitted?: Spilled;
}

export interface StatedBench {
  readonly runs: Placed;
  readonly allowed?: Source;
  readonly maxRepeats?: Source;
  readonly sigma?: Source;
}

/** Longer text would be cut off by the label on its left, so it runs to the right. */
const LONGEST_NAME = 12;

export async function writeQuestion(contents: Contents, bands: Bands): Promise<Stated> {
  const { question } = contents.plan.request;
  const { model: family, names, curve, interval, variance: power } = question.guess;
  const band = bands.inputs;
  const { page } = band;

  band.heading("Curve");
  // Not offered for changing, since another model has other parameters.
  const aligned = family.name.length > LONGEST_NAME ? LOOKS.left : LOOKS.right;
  const model = placed(band.labelled([["Model", family.name]], aligned), family.name);
  if (family.formula !== family.name) band.note(family.formula);
  const variance = band.input("Noise power (0 = constant)", power);
  const lower = band.input("Lowest setting", interval.lower);
  const upper = band.input("Highest setting", interval.upper === Infinity ? "Inf" : interval.upper);

  const fitted = contents.fit && (await writePilot(contents, contents.fit, bands, model, variance));
  band.heading(fitted ? "Parameters, from the pilot fit" : "Parameters");
  const parameters = names.map((name, j): [string, Content] => [
    name,
    fitted ? page.derived(curve.theta[j], [cellOf(fitted.area, j + 1, 1)]) : curve.theta[j],
  ]);
  const theta = placed(band.labelled(parameters, fitted ? LOOKS.right : page.inputLook), curve.theta);

  return {
    ...{ theta, lower, upper, model, variance, fitted },
    ...writeAim(question, band),
    ...writeDoubt(question.doubt, names, theta, bands),
  };
}

async function writePilot(
  { labels }: Contents,
  { pilot }: Fit,
  bands: Bands,
  model: Source,
  variance: Source,
): Promise<Spilled> {
  const band = bands.data();
  band.heading("Pilot data", labels.setting, labels.response);
  const rows = pilot.settings.map((u, i) => [u, pilot.responses[i]]);
  const area = band.put(rows, band.page.inputLook);
  const [settings, responses] = [pilot.settings, pilot.responses].map((values, j) =>
    placed(columnOf(area, j), asColumn(values)),
  );
  bands.reports.heading("Fit of the pilot data");
  return bands.reports.report(fitCall(settings, responses, model, variance, literal(true)));
}

function writeAim(question: Question, band: Band): Pick<Stated, "criterion" | "target"> {
  const { criteria, target, targetKind } = question.aim;
  const { inputLook } = band.page;
  band.heading("Aim");
  const rows = criteria.map((name, i): [string, string] => [
    criteria.length > 1 ? `Criterion ${i + 1}` : "Criterion",
    name,
  ]);
  const criterion = placed(band.labelled(rows, inputLook), inputsOf(question).criterion);
  if (!target) return { criterion };
  const label = (j: number): string =>
    targetKind === "coefficients"
      ? `Coefficient of ${question.guess.names[j]}`
      : targetKind === "positions"
        ? "Parameter of interest, by position"
        : "Predict at (for CE)";
  const area = band.labelled(
    target.map((value, j) => [label(j), value]),
    inputLook,
  );
  return { criterion, target: placed(area, target) };
}

function writeDoubt(
  doubt: Doubt,
  names: readonly string[],
  theta: Placed,
  bands: Bands,
): Pick<Stated, "low" | "high" | "levels" | "scenarios"> {
  if (doubt.kind === "none") return {};
  if (doubt.kind === "fit") {
    const band = bands.data(names.length + 1);
    band.heading("Curves that the pilot fit allows", ...names, "Weight");
    const scenarios = placed(band.put(doubt.scenarios), doubt.scenarios);
    band.note("Fixed values: they do not follow the pilot data.");
    return { scenarios };
  }
  const band = bands.inputs;
  band.heading("How sure");
  const { area: amount } =
    doubt.kind === "percent"
      ? band.input("Each parameter may be off by", doubt.amount, LOOKS.percent)
      : band.input("Each may be off by a factor of", doubt.amount);
  const ends = (j: number): Formula => {
    const value = cellOf(theta.area, j);
    return doubt.kind === "percent"
      ? formula`${value}*(1-${amount}),${value}*(1+${amount})`
      : formula`${value}/${amount},${value}*${amount}`;
  };
  const side = (word: string, pick: string, values: readonly number[]): Source => {
    const rows = names.map((name, j): [string, Content] => [
      `${word} ${name}`,
      band.page.derived(values[j], formula`${[pick]}(${ends(j)})`),
    ]);
    return placed(band.labelled(rows), values);
  };
  return {
    low: side("Lowest", "MIN", doubt.low),
    high: side("Highest", "MAX", doubt.high),
    levels: literal(doubt.levels),
  };
}

interface BenchOptions {
  readonly runs: number;
  /** Whether a formula places the runs, so that changing their number or the allowed settings has an effect. */
  readonly follows: boolean;
  readonly fit?: Fit;
  readonly fitted?: Spilled;
}

export function writeBench(
  bench: Bench,
  { runs, follows, fit, fitted }: BenchOptions,
  bands: Bands,
): StatedBench {
  const band = bands.inputs;
  const { page } = band;
  const look = follows ? page.inputLook : LOOKS.right;
  band.heading("Runs");
  const count = placed(band.labelled([["New runs", runs]], look), runs);
  const maxRepeats =
    bench.maxRepeats === undefined ? undefined : band.input("Most at one setting", bench.maxRepeats);

  let sigma: Source | undefined;
  if (fitted && bench.sigma !== undefined && bench.sigma === fit?.sigma) {
    const row = fitted.table.findIndex(([label]) => RESIDUAL_SD.test(String(label)));
    const value = page.derived(bench.sigma, [cellOf(fitted.area, row, 1)]);
    sigma = placed(band.labelled([["Noise σ, from the pilot fit", value]]), bench.sigma);
  } else if (bench.sigma !== undefined) sigma = band.input("Noise σ", bench.sigma);

  if (!bench.allowed) return { runs: count, maxRepeats, sigma };
  const list = bands.data(1);
  list.heading("Allowed settings");
  const allowed = placed(list.put(asColumn(bench.allowed), look), allowedCells(bench.allowed));
  return { runs: count, maxRepeats, sigma, allowed };
}
