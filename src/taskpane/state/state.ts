export const STEPS = ["curve", "aim", "compare", "runs", "insert"] as const;
export type Step = (typeof STEPS)[number];

export const STEP_TITLES: Record<Step, string> = {
  curve: "Curve",
  aim: "Aim",
  compare: "Compare",
  runs: "Runs",
  insert: "Insert",
};

/** The model's name in the state when the user types a formula. */
export const TYPED = "FORMULA";

export const SOURCES = ["parameters", "shape", "pilot"] as const;
export const DOUBTS = ["none", "percent", "factor", "fit"] as const;
export const STRATEGIES = ["worst", "average"] as const;
export const SIZES = ["runs", "power"] as const;
export const DESTINATIONS = ["newSheet", "selection"] as const;

/** Kept with its model, so that changing the model neither loses a value nor gives it another meaning. */
export interface TypedParameter {
  readonly model: string;
  readonly name: string;
  readonly value: string;
}

/**
 * What the user has entered, as they typed it, and nothing worked out from it. This is saved in workbooks:
 * a change to it needs a new format version in saved.ts, and a way to read the old one.
 */
export interface PaneState {
  readonly step: Step;
  readonly labels: { readonly setting: string; readonly response: string };
  readonly model: {
    readonly name: string;
    readonly formula: string;
    /** For models of any degree. */
    readonly degree: string;
    readonly variance: string;
  };
  readonly guess: {
    readonly source: (typeof SOURCES)[number];
    readonly parameters: readonly TypedParameter[];
    readonly peakAt: string;
    readonly height: string;
    readonly halfAt: string;
    readonly pilot: string;
  };
  readonly interval: { readonly lower: string; readonly upper: string };
  readonly aim: {
    readonly criteria: readonly string[];
    readonly predictAt: string;
    /** A coefficient for each parameter, in order. */
    readonly combination: readonly string[];
    /** Names of parameters. */
    readonly subset: readonly string[];
  };
  readonly doubt: {
    readonly kind: (typeof DOUBTS)[number];
    readonly percent: string;
    readonly factor: string;
    readonly strategy: (typeof STRATEGIES)[number];
  };
  readonly own: { readonly design: string; readonly repeats: string };
  readonly runs: {
    readonly size: (typeof SIZES)[number];
    readonly count: string;
    readonly power: string;
    readonly alpha: string;
    readonly sigma: string;
    readonly allowed: string;
    readonly existing: string;
    readonly maxRepeats: string;
    readonly checks: string;
    readonly checkRepeats: string;
  };
  readonly insert: {
    readonly live: boolean;
    readonly runSheet: boolean;
    readonly seed: string;
    readonly destination: (typeof DESTINATIONS)[number];
  };
}

export type Section = Exclude<keyof PaneState, "step">;

export const BLANK: PaneState = {
  step: "curve",
  labels: { setting: "", response: "" },
  model: { name: "IQ1", formula: "", degree: "3", variance: "0" },
  guess: { source: "shape", parameters: [], peakAt: "", height: "", halfAt: "", pilot: "" },
  interval: { lower: "0", upper: "" },
  aim: { criteria: ["D"], predictAt: "", combination: [], subset: [] },
  doubt: { kind: "none", percent: "30", factor: "2", strategy: "worst" },
  own: { design: "", repeats: "1" },
  runs: {
    size: "runs",
    count: "12",
    power: "80",
    alpha: "5",
    sigma: "",
    allowed: "",
    existing: "",
    maxRepeats: "",
    checks: "0",
    checkRepeats: "1",
  },
  insert: { live: true, runSheet: true, seed: "1", destination: "newSheet" },
};

export function parameterText({ model, guess }: Pick<PaneState, "model" | "guess">, name: string): string {
  return guess.parameters.find((one) => one.model === model.name && one.name === name)?.value ?? "";
}

/** `parameters`, with the named ones of `model` set to `values`. */
export function withParameters(
  parameters: readonly TypedParameter[],
  model: string,
  names: readonly string[],
  values: readonly string[],
): TypedParameter[] {
  const others = parameters.filter((one) => one.model !== model || !names.includes(one.name));
  return [...others, ...names.map((name, j) => ({ model, name, value: values[j] }))];
}
