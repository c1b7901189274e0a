import type { Table } from "../../functions/cells/cell";
import type { Fit } from "../answers/fit";
import type { Family, Guess, Labels } from "../curves/guess";
import { inWholeRuns, type Allocation } from "../input/allocation";
import { TITLES } from "../sheet/findStudy";
import { BLOCK_COLUMNS, blockOf, type Facts } from "../state/facts";
import type { Area, Block } from "../workbook/block";
import { CHART_ROWS, writePlanChart } from "./charts";
import { cellOf, columnOf, formula, LOOKS, Page } from "./page";
import { writePilot } from "./pilot";
import { liveSentence, sentenceOf } from "./sentence";

/** A design, with IQASSESS's table for it. */
export interface Assessed {
  readonly design: Allocation;
  readonly table: Table;
}

export interface StudyContents {
  readonly study: Facts;
  readonly family: Family;
  readonly guess: Guess;
  readonly labels: Labels;
  readonly plan: Assessed;
  readonly own?: Assessed;
  /** Where the guesses came from, if from data. */
  readonly fit?: Fit;
  /** Formulas that follow the study, and not their values. */
  readonly live: boolean;
  readonly chart: boolean;
}

const WIDTHS = [175, 95, 85, 110, 120, 55];

/** Rows left for a live table to grow into. One that outgrows them gives a spill error, never a shorter list. */
const SPARE = { plan: 8, worth: 5, own: 4, study: 24 };

/** The plan in a sentence, then in a table, what it is worth, and the study that it all follows from. */
export function studySheet(contents: StudyContents): { block: Block; studyArea: Area } {
  const { study, labels, plan, own, live } = contents;
  const page = new Page(WIDTHS);
  const spare = (part: keyof typeof SPARE): number => (live ? SPARE[part] : 0);
  const width = labels.settings.length + 1;
  const amounts = (design: Allocation): string => (inWholeRuns(design) ? "Runs" : "Share of runs");
  const sentence = sentenceOf(plan.design, labels);
  const lead = page.across(sentence.length + 5 * spare("plan"), LOOKS.lead);
  const origin = live
    ? "Change the yellow cells of the study below, or select one to open it in the pane. The formulas need IQDesign."
    : "Values from IQDesign.";
  page.paragraph(origin, LOOKS.note);

  page.heading("Runs to do");
  const header = page.reserve(1, width);
  const planArea = page.reserve(plan.design.length + spare("plan"), width);
  page.format(header, LOOKS.header);
  if (!inWholeRuns(plan.design)) page.format(columnOf(planArea, width - 1), LOOKS.percent);
  if (live) page.put([["End of the room for this list"]], LOOKS.note);
  const chartArea = contents.chart && width === 2 ? page.reserve(CHART_ROWS + 1, WIDTHS.length) : undefined;

  /** Room for IQASSESS's table. Its second column holds counts too, so it has no percent format. */
  function worth(heading: string, { table }: Assessed): Area {
    page.heading(heading);
    const area = page.reserve(table.length + spare("worth"), table[0].length);
    page.dress(area);
    page.format(
      { ...cellOf(area, 1, 1), rows: area.rows - 1 },
      { numberFormat: "[<0.1]General;[<1]0.000;General" },
    );
    return area;
  }
  const judged = [
    {
      area: worth("What they are worth", plan),
      ...plan,
      listed: planArea,
    },
  ];
  if (own) {
    page.heading("Your design");
    page.put([[...labels.settings, amounts(own.design)]], LOOKS.header);
    const listed = page.reserve(own.design.length + spare("own"), width);
    page.write(listed, own.design);
    if (live) page.format(listed, LOOKS.input);
    judged.push({ area: worth("What your design is worth", own), ...own, listed });
  }

  page.heading(live ? TITLES.study : TITLES.copy);
  const rows = blockOf(study);
  const studyArea = page.put(rows, LOOKS.left);
  const room = { ...studyArea, rows: rows.length + spare("study") };
  page.reserve(spare("study"), BLOCK_COLUMNS);
  page.format(room, LOOKS.left);
  const cellsOf = (keyword: string, column: number): Area[] =>
    rows.flatMap(([first], r) => (first === keyword ? [cellOf(studyArea, r, column)] : []));

  if (live) {
    page.format(room, LOOKS.input);
    page.put([[TITLES.end]], LOOKS.note);
    const names = cellsOf("Setting", 1);
    page.write(lead, [[{ formula: liveSentence(planArea, names) }]]);
    page.write(header, [[...names.map((name) => ({ formula: [name] })), amounts(plan.design)]]);
    page.write(planArea, [[{ formula: formula`IQPLAN(${room})` }]]);
    for (const { area, listed } of judged)
      page.write(area, [[{ formula: formula`IQASSESS(${listed},${room})` }]]);
  } else {
    page.write(lead, [[sentence]]);
    page.write(header, [[...labels.settings, amounts(plan.design)]]);
    page.write(planArea, plan.design);
    for (const { area, table } of judged) page.write(area, table);
  }
  if (contents.fit) writePilot(page, contents.fit, labels, live);
  const chart =
    chartArea && writePlanChart(page, contents, { area: chartArea, designs: judged, room, cellsOf });
  return { block: page.finish("Study", chart), studyArea };
}
