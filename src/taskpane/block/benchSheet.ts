import type { Table } from "../../functions/cells/cell";
import type { Layout, Solution } from "../answers/bench";
import type { Family, Labels } from "../curves/guess";
import { short } from "../format";
import type { Allocation } from "../input/allocation";
import type { Value } from "../state/facts";
import type { PaneState, PlateMap } from "../state/state";
import type { Area, Block, Content } from "../workbook/block";
import { cellOf, columnOf, formula, LOOKS, Page, PAGE_WIDTH } from "./page";
import { sentenceOf } from "./sentence";

/** By these the Result step finds what was filled in. */
export const BENCH_TITLES = { runs: "Run sheet (fixed values)", readings: "Readings" } as const;

export interface BenchContents {
  readonly design: Allocation;
  readonly labels: Labels;
  readonly layout: Layout;
  readonly bench: PaneState["bench"];
  readonly pipetting?: readonly Solution[];
  /** For a fit that appears under a run sheet as it is filled in. */
  readonly fit?: { readonly family: Family; readonly variance: Value };
}

/** The narrowest that shows a reading of five digits, in pixels. */
const WELL_WIDTH = 48;

/** What to take to the bench. The order is values, so that no setting can change beside a measured response. */
export function benchSheet(contents: BenchContents): Block {
  const { design, labels, layout, bench, pipetting } = contents;
  const onPlate = "plate" in layout;
  const columns = Math.max(onPlate ? layout.plate[0].length + 1 : 0, Object.keys(STEPS).length);
  const page = new Page(
    new Array<number>(columns).fill(Math.max(WELL_WIDTH, Math.floor(PAGE_WIDTH / columns))),
  );
  page.paragraph(sentenceOf(design, labels), LOOKS.lead);
  page.paragraph(
    "The order is random, and stays as it is if the study changes. Fill in the yellow cells, then go to the Result step of IQDesign.",
    LOOKS.note,
  );
  if (pipetting) {
    page.heading("Pipetting");
    const strength = typeof bench.strength === "number" ? bench.strength : 1;
    const stronger =
      strength === 1 ? "" : ` The solutions are ${short(strength)} times as strong as the settings.`;
    const stocks =
      labels.settings.length > 1
        ? labels.settings.map((name, k) => ` Stock ${k + 1} is ${name}.`).join("")
        : "";
    page.paragraph(`Make them in this order. Volumes are in µL.${stocks}${stronger}`, LOOKS.note);
    writePipetting(page, pipetting);
  }
  if (onPlate) writePlate(page, layout.plate, labels);
  else writeRuns(page, layout.runs, contents);
  return page.finish(onPlate ? "Plate" : "Runs");
}

/** The pipetting table's headers, and the pixels that each column would like. */
const STEPS = { Make: 120, Concentration: 96, From: 120, Take: 48, Diluent: 56, Total: 48 };

/** A line for each stock that is taken. The page's columns are as narrow as wells, so a wide entry takes several. */
function writePipetting(page: Page, solutions: readonly Solution[]): void {
  const wanted = Object.values(STEPS);
  const spans = wanted.map(() => 1);
  for (let spare = page.widths.length - spans.length; spare > 0; spare--) {
    const lacking = wanted.map((pixels, c) => pixels - spans[c] * page.widths[0]);
    if (Math.max(...lacking) > 0) spans[lacking.indexOf(Math.max(...lacking))]++;
  }
  const lines = solutions.flatMap(({ make, parts, diluent, total }) =>
    parts.map(({ concentration, from, take }, k) =>
      k === 0
        ? [make, concentration, from, take, diluent, total]
        : [null, concentration, from, take, null, null],
    ),
  );
  const spread = (line: readonly Content[]): Content[] =>
    line.flatMap((cell, c) => [cell, ...new Array<null>(spans[c] - 1).fill(null)]);
  const area = page.put([Object.keys(STEPS), ...lines].map(spread), LOOKS.left);
  page.format({ ...area, rows: 1 }, { fill: LOOKS.header.fill });
}

function writePlate(page: Page, plate: PlateMap, { settings }: Labels): void {
  function grid(title: string, contentOf: (well: readonly number[]) => Content): Area {
    page.heading(title);
    const area = page.put([
      [null, ...plate[0].map((_, c) => c + 1)],
      ...plate.map((wells, r) => [String.fromCharCode(65 + r), ...wells.map(contentOf)]),
    ]);
    page.format(area, LOOKS.well);
    for (const edge of [{ ...area, rows: 1 }, columnOf(area, 0)])
      page.format(edge, { fill: LOOKS.header.fill, bold: true });
    return { ...cellOf(area, 1, 1), rows: plate.length, columns: plate[0].length };
  }
  settings.forEach((name, k) => grid(`Plate map: ${name}`, (well) => well[k] ?? null));
  page.format(
    grid(BENCH_TITLES.readings, () => null),
    LOOKS.input,
  );
}

function writeRuns(page: Page, runs: Table, { labels, fit }: BenchContents): void {
  const count = labels.settings.length;
  page.heading(BENCH_TITLES.runs);
  page.put([["Run", ...labels.settings, labels.response]], LOOKS.header);
  const area = page.put(runs.map((row) => [...row, null]));
  const responses = columnOf(area, count + 1);
  page.format(responses, LOOKS.input);
  if (!fit || fit.family.axes.some((axis, k) => axis !== k)) return;

  page.heading("Fit of the run sheet");
  const stated = page.put(
    [
      ["Curve", fit.family.text],
      ["Scatter", fit.variance ?? "constant"],
    ],
    LOOKS.left,
  );
  const size = fit.family.names.length;
  const settings = { ...columnOf(area, 1), columns: count };
  const call = formula`IQFIT(${settings},${responses},${cellOf(stated, 0, 1)},${cellOf(stated, 1, 1)},TRUE)`;
  const table = page.reserve(size + FIT_TABLE.rows, FIT_TABLE.columns);
  page.write(table, [
    [{ formula: formula`IF(COUNT(${responses})<${size},"Appears once the responses are in.",${call})` }],
  ]);
}

/** The size of IQFIT's table, less its row for each parameter. */
const FIT_TABLE = { rows: 7, columns: 5 };
