import type { Overrides } from "../../functions/cells/describe";
import type { Area } from "../workbook/block";
import type { Facts, Row, Value } from "./facts";

export const STEPS = ["curve", "plan", "compare", "bench", "result"] as const;
export type Step = (typeof STEPS)[number];

export const STEP_TITLES: Record<Step, string> = {
  curve: "Curve",
  plan: "Plan",
  compare: "Compare",
  bench: "Bench",
  result: "Result",
};

export const SOURCES = ["shape", "parameters", "data"] as const;
export const LAYOUTS = ["list", "plate"] as const;
export const DESTINATIONS = ["newSheet", "selection"] as const;

/** A table that was typed, pasted or selected. */
export interface Pasted {
  readonly text: string;
  /** Of the locale in which it was entered, so that a colleague elsewhere reads the same numbers. */
  readonly mark: "." | ",";
  /** What the user said of its columns. */
  readonly overrides: Overrides;
}

export const NO_TABLE: Pasted = { text: "", mark: ".", overrides: {} };

/** Where a study block lies. */
export interface Link extends Area {
  readonly sheetId: string;
}

/** For each well, by row and column, its settings; none for an empty well. */
export type PlateMap = readonly (readonly (readonly number[])[])[];

/**
 * What the user has entered. This is saved in workbooks: a change to it needs a new format version in
 * saved.ts, and a way to read the old one.
 */
export interface PaneState {
  readonly step: Step;
  /** All that decides the plan. While there is a link, the block in the sheet holds the same. */
  readonly study: Facts;
  readonly link: Link | null;
  /** How the pane came by the study's guesses. */
  readonly guess: {
    /** The picture that was chosen, or "". */
    readonly look: string;
    readonly source: (typeof SOURCES)[number];
    /** What one sees of the curve, by the feature's label. */
    readonly sketch: Readonly<Record<string, Value>>;
    readonly pilot: Pasted;
    /** Whether the parameters' ranges follow the fit of the pilot data. */
    readonly sureAsFit: boolean;
    /** The Parameter rows of models tried before, so that changing the model loses no value. */
    readonly earlier: Readonly<Record<string, readonly Row[]>>;
    /** The formula last typed, for the same reason. */
    readonly formula: string;
  };
  /** The level at which the power for the model's last term is shown. */
  readonly test: { readonly alpha: Value };
  readonly own: {
    readonly design: Pasted;
    readonly repeats: Value;
    /** For the comparison under other aims. */
    readonly predictAt: Value;
  };
  readonly bench: {
    readonly layout: (typeof LAYOUTS)[number];
    readonly seed: Value;
    readonly wells: number;
    readonly avoidEdge: boolean;
    /** One for each setting. */
    readonly stocks: Row;
    readonly volume: Value;
    readonly smallest: Value;
    /** How many times stronger than in the well the solutions are made. */
    readonly strength: Value;
    /** The map last inserted, to which a bare grid of readings belongs. */
    readonly plate: PlateMap;
  };
  readonly result: {
    readonly data: Pasted;
    /** Positions among the responses. */
    readonly leftOut: readonly number[];
    readonly withPilot: boolean;
    /** Whether the mean of the blanks is taken from every response. */
    readonly lessBlank: boolean;
  };
  readonly insert: { readonly live: boolean; readonly destination: (typeof DESTINATIONS)[number] };
}

export type Section = Exclude<keyof PaneState, "step" | "study" | "link">;

export const BLANK: PaneState = {
  step: "curve",
  study: { Setting: [["Setting", 0]], Runs: [[12]], Digits: [[2]] },
  link: null,
  guess: {
    look: "",
    source: "shape",
    sketch: {},
    pilot: NO_TABLE,
    sureAsFit: false,
    earlier: {},
    formula: "",
  },
  test: { alpha: 0.05 },
  own: { design: NO_TABLE, repeats: 1, predictAt: null },
  bench: {
    layout: "list",
    seed: 1,
    wells: 96,
    avoidEdge: false,
    stocks: [],
    volume: null,
    smallest: null,
    strength: null,
    plate: [],
  },
  result: { data: NO_TABLE, leftOut: [], withPilot: false, lessBlank: false },
  insert: { live: true, destination: "newSheet" },
};
