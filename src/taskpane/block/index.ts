import type { Run } from "../study/calls";
import { totalOf } from "../study/question";
import type { Block } from "../workbook/block";
import { writeChart } from "./chart";
import type { Bands, Contents } from "./contents";
import { hasFixedRuns, runsFollow, writeBest, writeOwn, writeRuns } from "./designs";
import { writeBench, writeQuestion } from "./inputs";
import { LOOKS, Page } from "./page";
import { writeRunSheet } from "./runSheet";
import { writeVerdicts } from "./verdicts";

export type { Contents };

/** Column widths, in pixels. */
const [LABEL, NUMBER, STATISTIC, REMARK] = [210, 96, 108, 48];

/** Beside their labels, IQCOMPARE has at most this many columns of numbers, and the other reports four. */
const COMPARED_AIMS = 7;

const CHART_ROWS = 16;

/** Wide enough for a header, within reason. */
function widthFor(header: string): number {
  return Math.min(LABEL, Math.max(NUMBER, 7 * header.length + 16));
}

/** Lays out a study: its inputs, the runs to do, the best design, the run sheet, and what each is worth. */
export async function buildBlock(contents: Contents, run: Run): Promise<Block> {
  const { plan, labels, own, fit, live, seed } = contents;
  const page = new Page(live, run);
  page.write(0, 0, [["Where to measure"]], LOOKS.title);
  const origin = live
    ? "Change a yellow cell and the results follow. The formulas need IQDesign."
    : "Values from IQDesign.";
  page.write(1, 0, [[origin]], LOOKS.note);

  const [setting, response] = [labels.setting, labels.response].map(widthFor);
  const inputBand = page.band(LABEL, NUMBER);
  const runBand = page.band(setting, NUMBER, ...(hasFixedRuns(plan) ? [REMARK] : []));
  const bestBand = page.band(setting, NUMBER);
  const sheetBand = seed === undefined ? undefined : page.band(NUMBER, setting, response);
  const ownBand = own && page.band(setting, NUMBER);
  const bands: Bands = {
    inputs: inputBand,
    reports: page.band(150, ...new Array<number>(own ? COMPARED_AIMS : 4).fill(STATISTIC)),
    data: (columns) =>
      page.band(...(columns ? new Array<number>(columns).fill(setting) : [setting, response])),
  };

  const inputs = await writeQuestion(contents, bands);
  const options = { runs: totalOf(plan.toDo), follows: runsFollow(plan), fit, fitted: inputs.fitted };
  const bench = writeBench(plan.request.bench, options, bands);
  const best = await writeBest(plan, inputs, labels.setting, bestBand);
  const runs = await writeRuns(plan, { inputs, bench, best }, labels.setting, runBand);
  const ownListed = own && ownBand && writeOwn(own, labels.setting, ownBand);
  await writeVerdicts(plan, { inputs, bench, runs, own: ownListed }, bands);
  if (sheetBand) await writeRunSheet(contents, inputs, sheetBand, bands.reports);
  if (!contents.chart) return page.finish();

  const area = {
    row: Math.max(runBand.row, bestBand.row) + 1,
    column: runBand.column,
    rows: CHART_ROWS,
    columns: bestBand.column + 2 - runBand.column,
  };
  return page.finish(await writeChart(contents, { inputs, best, own: ownListed }, bands.data(), area));
}
