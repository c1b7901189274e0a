import { call, row, type Block, type ExampleSheet } from "./sheet";

const FACTS = [
  ["Model", "HALDANE"],
  ["Parameter", "Vmax", 100],
  ["Parameter", "Km", 0.8],
  ["Parameter", "Ki", 12, 3, 48],
  ["Setting", "S (mM)", 0, 50],
  ["Noise", "constant", 3],
  ["Aim", "Ki"],
  ["Aim", "Vmax/Km"],
  ["Runs", 24],
];
const STOCKS = [0, 0.2, 0.5, 1, 2, 5, 10, 20, 50];
const PILOT = [1, 4, 4, 16];
const BLANKS = [0, 0, 0];

const list = (at: string, values: readonly number[]): Block => ({
  at,
  style: "input",
  rows: values.map((value) => [value]),
});

/** The study that the manual teaches: two aims, a doubtful guess, stock concentrations, a pilot and blanks. */
export function plateSheet(hint: string): ExampleSheet {
  // The block's range has rows to spare, for more facts, and the plan's has a row for every stock.
  const [study, allowed, existing, required] = ["A2:F14", "H3:H11", "I3:I6", "J3:J5"];
  const plan = "A17:B26";
  return {
    name: "Plate",
    columnWidths: [14, 14, 9, 9, 9, 11, 9, 26, 12, 10, 15, 15],
    blocks: [
      row("A1", "title", "A whole study"),
      { at: "A2", rows: FACTS.map(([keyword]) => [keyword]) },
      ...FACTS.map(([, ...values], i) => row(`B${i + 2}`, "input", ...values)),
      row("H1", "heading", "At the bench"),
      row("H2", "label", "Stocks", "Pilot runs", "Blanks"),
      list("H3", STOCKS),
      list("I3", PILOT),
      list("J3", BLANKS),

      row("A16", "heading", "The plan"),
      row("A17", "label", "S (mM)", "Runs"),
      call("A18", "general", "IQPLAN", study, allowed, existing, required),

      row("H16", "heading", "What it will give, with the pilot"),
      call("H17", "decimal", "IQASSESS", plan, study, existing, allowed, required),

      row("A35", "heading", "The plate, in random order"),
      call("A36", "general", "IQPLATE", plan, "24"),

      {
        at: "A42",
        style: "note",
        rows: [
          [hint],
          [
            "Each row of A2:F14 is one fact. Try another in row 11, such as Repeats and 4, or Judge and average.",
          ],
          ["These numbers are illustrative: they come from no experiment."],
        ],
      },
    ],
  };
}
