import { sketched } from "./edits";
import type { Facts } from "./facts";
import { BLANK, type PaneState, type Pasted } from "./state";

export interface Example {
  readonly title: string;
  /** Where the numbers come from. */
  readonly note: string;
  readonly state: PaneState;
}

const ILLUSTRATIVE = "The numbers are illustrative, not measured.";

const table = (text: string): Pasted => ({ text, mark: ".", overrides: {} });

function stateOf(study: Facts, own: string, repeats: number, guess?: Partial<PaneState["guess"]>): PaneState {
  return sketched({
    ...BLANK,
    study: { ...BLANK.study, ...study },
    guess: { ...BLANK.guess, source: "parameters", ...guess },
    own: { ...BLANK.own, design: table(own), repeats },
  });
}

const DEER_STATE = stateOf(
  {
    Model: [["IQ1"]],
    Parameter: [
      ["θ0", 0.0002865],
      ["θ1", 0.0002117],
      ["θ2", 0.0000301],
    ],
    Setting: [["Week", 1, 14]],
    Response: [["Milk yield"]],
    Runs: [[24]],
  },
  "1 2 3 4 5 6 10 14",
  3,
);

export const DEER: Example = {
  title: "Red deer lactation",
  note: "Parameters and weeks from Landete-Castillejos and Gallego (2000), as used by Dette and Kiss. The run counts are illustrative.",
  state: { ...DEER_STATE, own: { ...DEER_STATE.own, predictAt: 21 } },
};

const ENZYME: Facts = {
  Model: [["HALDANE"]],
  Parameter: [
    ["Vmax", 120],
    ["Km", 2],
    ["Ki", 18],
  ],
  Setting: [["Substrate (mM)", 0.25, 64]],
  Response: [["Rate (µmol/min)"]],
  Runs: [[18]],
};

const FERTILIZER: Facts = {
  Model: [["MITSCHERLICH"]],
  Setting: [["Nitrogen (kg/ha)", 0, 300]],
  Response: [["Yield (t/ha)"]],
  Aim: [["D"], ["WHERESLOPE(0.005)"]],
  Step: [[10]],
  Runs: [[24]],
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

export const EXAMPLES: readonly Example[] = [
  DEER,
  {
    title: "Enzyme with substrate inhibition",
    note: ILLUSTRATIVE,
    state: stateOf(ENZYME, "0.25 0.5 1 2 4 8 16 32 64", 2),
  },
  {
    title: "Fertilizer trial",
    note: ILLUSTRATIVE,
    state: stateOf(FERTILIZER, "0 60 120 180 240 300", 4, {
      source: "shape",
      sketch: { "Starts at": 4, "Levels off at": 9, "Half-way at": 55 },
    }),
  },
  {
    title: "Enzyme, from pilot data",
    note: ILLUSTRATIVE,
    state: stateOf({ ...ENZYME, Runs: [[14]] }, "0.5 1 2 4 8 16 32", 2, {
      source: "data",
      pilot: table(PILOT_ROWS.join("\n")),
    }),
  },
];

/** The example whose curve the pane still holds. */
export function exampleIn(state: PaneState): Example | undefined {
  const curveOf = ({ study, guess }: PaneState): string =>
    JSON.stringify([study.Model, guess.source === "data" ? guess.pilot : study.Parameter]);
  const current = curveOf(state);
  return EXAMPLES.find((example) => curveOf(example.state) === current);
}

/** Whether replacing the study would lose nothing that the user typed. What is in a linked block is safe. */
export function isUntouched(state: PaneState): boolean {
  const entries = ({ study, own, guess, result }: PaneState): string =>
    JSON.stringify([state.link ?? study, own.design.text, guess.pilot.text, result.data.text]);
  return [BLANK, ...EXAMPLES.map((example) => example.state)].some(
    (preset) => entries(preset) === entries(state),
  );
}
