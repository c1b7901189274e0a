import { BLANK, withParameters, type PaneState } from "./state";

export interface Example {
  readonly title: string;
  /** Where the numbers come from. */
  readonly note: string;
  readonly state: PaneState;
}

const ILLUSTRATIVE = "The numbers are illustrative, not measured.";

export const DEER: Example = {
  title: "Red deer lactation",
  note: "Parameters and weeks from Landete-Castillejos and Gallego (2000), as used by Dette and Kiss. The run counts are illustrative.",
  state: {
    ...BLANK,
    labels: { setting: "Week", response: "Milk yield" },
    guess: {
      ...BLANK.guess,
      source: "parameters",
      parameters: withParameters([], "IQ1", ["θ0", "θ1", "θ2"], ["0.0002865", "0.0002117", "0.0000301"]),
    },
    interval: { lower: "1", upper: "14" },
    aim: { ...BLANK.aim, predictAt: "21" },
    own: { design: "1 2 3 4 5 6 10 14", repeats: "3" },
    runs: { ...BLANK.runs, count: "24" },
  },
};

const ENZYME: Example = {
  title: "Enzyme with substrate inhibition",
  note: ILLUSTRATIVE,
  state: {
    ...BLANK,
    labels: { setting: "Substrate (mM)", response: "Rate (µmol/min)" },
    model: { ...BLANK.model, name: "HALDANE" },
    guess: {
      ...BLANK.guess,
      source: "parameters",
      parameters: withParameters([], "HALDANE", ["Vmax", "Km", "Ki"], ["120", "2", "18"]),
    },
    interval: { lower: "0.25", upper: "64" },
    own: { design: "0.25 0.5 1 2 4 8 16 32 64", repeats: "2" },
    runs: { ...BLANK.runs, count: "18" },
  },
};

const FERTILIZER: Example = {
  title: "Fertilizer trial",
  note: ILLUSTRATIVE,
  state: {
    ...BLANK,
    labels: { setting: "Nitrogen (kg/ha)", response: "Yield (t/ha)" },
    guess: { ...BLANK.guess, source: "shape", peakAt: "160", height: "9", halfAt: "35" },
    interval: { lower: "20", upper: "320" },
    aim: { ...BLANK.aim, criteria: ["D", "PEAK"] },
    own: { design: "20 80 140 200 260 320", repeats: "4" },
    runs: { ...BLANK.runs, count: "24" },
  },
};

const PILOT_ROWS = [
  "Substrate (mM)\tRate 1\tRate 2",
  "0.5\t25.1\t22.9",
  "1\t35.2\t39.6",
  "2\t60.4\t57.8",
  "4\t66.1\t71.5",
  "8\t74.8\t70.3",
  "16\t55.9\t59.0",
  "32\t45.6\t41.9",
];

const PILOT: Example = {
  title: "Enzyme, from pilot data",
  note: ILLUSTRATIVE,
  state: {
    ...ENZYME.state,
    guess: { ...BLANK.guess, source: "pilot", pilot: PILOT_ROWS.join("\n") },
    own: { design: "0.5 1 2 4 8 16 32", repeats: "2" },
    runs: { ...BLANK.runs, count: "14" },
  },
};

export const EXAMPLES: readonly Example[] = [DEER, ENZYME, FERTILIZER, PILOT];

/** The example whose curve the pane still holds. */
export function exampleIn(state: PaneState): Example | undefined {
  const curveOf = ({ model, guess }: PaneState): string => JSON.stringify([model.name, guess]);
  const current = curveOf(state);
  return EXAMPLES.find((example) => curveOf(example.state) === current);
}
