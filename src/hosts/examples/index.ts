import { plateSheet } from "./plate";
import { call, row, type ExampleSheet } from "./sheet";

interface Example {
  readonly name: string;
  readonly model: string;
  readonly theta: Readonly<Record<string, number>>;
  readonly interval: readonly [number, number];
  readonly target: number;
  readonly setting: string;
  readonly ownDesign: readonly number[];
  readonly ownTitle: string;
  readonly notes: readonly string[];
}

/** Both examples share one layout, so that a formula tried on one sheet works on the other. */
function sheetOf(example: Example, hint: string): ExampleSheet {
  const { name, model, theta, interval, target, setting, ownDesign, ownTitle, notes } = example;
  const own = `G3:G${ownDesign.length + 2}`;
  const problem = ["B2:D2", "B3", "B4", "B5", "B6", "B7"];
  return {
    name,
    columnWidths: [27, 15, 14, 12, 12, 3, 16],
    blocks: [
      row("A1", "title", `${name} study`),
      row("B1", "label", ...Object.keys(theta)),
      {
        at: "A2",
        rows: [
          ["Parameters"],
          ["Lower limit"],
          ["Upper limit"],
          ["Criterion"],
          ["Predict at (for CE)"],
          ["Model"],
        ],
      },
      row("B2", "input", ...Object.values(theta)),
      { at: "B3", style: "input", rows: [[interval[0]], [interval[1]], ["D"], [target], [model]] },
      row("G1", "heading", ownTitle),
      row("G2", "label", setting),
      { at: "G3", style: "input", rows: ownDesign.map((point) => [point]) },

      row("A9", "heading", "Where to measure"),
      row("B9", "label", setting, "Share of runs"),
      call("B10", "decimal", "IQDESIGN", ...problem),

      row("A15", "heading", `${ownTitle}: efficiency`),
      call("B15", "percent", "IQEFFICIENCY", own, ...problem),

      row("A17", "heading", "Each design (rows) judged by each aim (columns)"),
      call("A18", "percent", "IQCOMPARE", own, "B2:D2", "B3", "B4", "", "B6", "B7"),

      { at: "A25", style: "note", rows: [hint, ...notes].map((note) => [note]) },
    ],
  };
}

const EXAMPLES: readonly Example[] = [
  {
    name: "Deer",
    model: "IQ1",
    theta: { θ0: 0.0002865, θ1: 0.0002117, θ2: 0.0000301 },
    interval: [1, 14],
    target: 21,
    setting: "Week",
    ownDesign: [1, 2, 3, 4, 5, 6, 10, 14],
    ownTitle: "Design used",
    notes: [
      "Lactation of red deer hinds: the study of Landete-Castillejos and Gallego (2000), as quoted by",
      "Dette and Kiss (2007), Optimal experimental designs for inverse quadratic regression models.",
    ],
  },
  {
    name: "Enzyme",
    model: "HALDANE",
    theta: { Vmax: 120, Km: 2.5, Ki: 40 },
    interval: [0.25, 64],
    target: 100,
    setting: "Substrate (mM)",
    ownDesign: [0.25, 0.5, 1, 2, 4, 8, 16, 32, 64],
    ownTitle: "Dilution series",
    notes: [
      "An enzyme inhibited by its substrate. These numbers are illustrative: they come from no experiment.",
    ],
  },
];

export const LIVE_HINT = "Change a yellow cell and the results follow.";

/** The worked examples of the playground and of the example workbook. `hint` is the first note on each sheet. */
export function exampleSheets(hint: string): ExampleSheet[] {
  return [...EXAMPLES.map((example) => sheetOf(example, hint)), plateSheet(hint)];
}
