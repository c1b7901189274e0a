import { rivalryText, type Analysis } from "../answers/result";
import { aimWords } from "../curves/aims";
import type { Guess, Labels } from "../curves/guess";
import { tidied } from "../format";
import type { Measurement } from "../input/measurements";
import type { Block } from "../workbook/block";
import { CHART_ROWS, writeFitChart } from "./charts";
import { methodsOf } from "./methods";
import { columnOf, LOOKS, Page, PAGE_WIDTH } from "./page";

export interface ReportContents {
  readonly analysis: Analysis;
  /** The fitted curve, over the settings that were measured. */
  readonly guess: Guess;
  readonly labels: Labels;
  readonly leftOut: readonly Measurement[];
  readonly chart: boolean;
}

/** A report is for reading. The functions give every digit. */
const DIGITS = 5;
const FIRST_WIDTH = 190;

/** The verdict, the estimates, a chart, the methods and the data: values, which a colleague can read anywhere. */
export function reportSheet({ analysis, guess, labels, leftOut, chart }: ReportContents): Block {
  const { diagnosis, estimates, ranking, residuals, fit } = analysis;
  const extras = (["trials", "block", "well"] as const).filter((key) =>
    residuals.some(({ row }) => row[key] !== undefined),
  );
  const header = [
    ...labels.settings,
    labels.response,
    "Fitted",
    "Flag",
    ...extras.map((key) => ({ trials: "Trials", block: "Block", well: "Well" })[key]),
  ];
  const others = Math.max(estimates[0].length, header.length) - 1;
  const page = new Page([
    FIRST_WIDTH,
    ...new Array<number>(others).fill(Math.floor((PAGE_WIDTH - FIRST_WIDTH) / others)),
  ]);
  const rounded = (cell: number | string): number | string =>
    typeof cell === "number" ? tidied(cell, DIGITS) : cell;

  page.paragraph(`${diagnosis.verdict} ${diagnosis.remedy}`.trim(), LOOKS.lead);
  page.heading("Estimates");
  const named = estimates.map(([quantity, ...cells], r) => [
    r > 0 ? aimWords(String(quantity), "", fit.request.family.names) : quantity,
    ...cells.map(rounded),
  ]);
  page.format(page.table(named), { wrap: true });
  if (ranking) {
    page.heading("The model and its rivals, best first");
    page.paragraph(rivalryText(ranking));
    page.table([["Model", "ΔAICc", "Weight", "Note"], ...ranking.map((row) => row.map(rounded))]);
  }
  const area = chart ? page.reserve(CHART_ROWS + 1, page.widths.length) : undefined;
  page.heading("Methods");
  page.paragraph(methodsOf(analysis, leftOut, labels));

  page.heading("Data");
  page.put([header], LOOKS.header);
  const lineOf = (row: Measurement, fitted: number | null, flag: string): (number | string | null)[] => [
    ...row.settings,
    row.response,
    fitted && rounded(fitted),
    flag,
    ...extras.map((key) => row[key] ?? null),
  ];
  const data = page.put(
    residuals.map(({ row, fitted, outlier }) => lineOf(row, fitted, outlier ? "Outlier" : "")),
    LOOKS.right,
  );
  if (leftOut.length > 0)
    page.put(
      leftOut.map((row) => lineOf(row, null, "Left out")),
      LOOKS.right,
    );

  const count = labels.settings.length;
  const [settings, responses, fitted] = [0, count, count + 1].map((column) => columnOf(data, column));
  return page.finish(
    "Report",
    area && writeFitChart(page, { guess, labels, residuals }, { area, settings, responses, fitted }),
  );
}
