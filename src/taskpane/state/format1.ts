import { flag, listOf, oneOf, record, text } from "./checks";

const texts = <K extends string>(...keys: K[]): Record<K, typeof text> =>
  Object.fromEntries(keys.map((key) => [key, text])) as Record<K, typeof text>;

type Texts<K extends string> = Readonly<Record<K, string>>;

/** The state that the first release saves. Workbooks hold it, so it never changes. */
export interface Format1 {
  readonly step: "curve" | "aim" | "compare" | "runs" | "insert";
  readonly labels: Texts<"setting" | "response">;
  /** `name` is "FORMULA" for a typed one. */
  readonly model: Texts<"name" | "formula" | "degree" | "variance">;
  readonly guess: Texts<"peakAt" | "height" | "halfAt" | "pilot"> & {
    readonly source: "parameters" | "shape" | "pilot";
    readonly parameters: readonly Texts<"model" | "name" | "value">[];
  };
  readonly interval: Texts<"lower" | "upper">;
  readonly aim: Texts<"predictAt"> &
    Readonly<Record<"criteria" | "combination" | "subset", readonly string[]>>;
  readonly doubt: Texts<"percent" | "factor"> & {
    readonly kind: "none" | "percent" | "factor" | "fit";
    readonly strategy: "worst" | "average";
  };
  readonly own: Texts<"design" | "repeats">;
  readonly runs: Texts<
    "count" | "power" | "alpha" | "sigma" | "allowed" | "existing" | "maxRepeats" | "checks" | "checkRepeats"
  > & { readonly size: "runs" | "power" };
  readonly insert: Texts<"seed"> & {
    readonly live: boolean;
    readonly runSheet: boolean;
    readonly destination: "newSheet" | "selection";
  };
}

export const isFormat1 = record<Format1>({
  step: oneOf(["curve", "aim", "compare", "runs", "insert"]),
  labels: record<Format1["labels"]>(texts("setting", "response")),
  model: record<Format1["model"]>(texts("name", "formula", "degree", "variance")),
  guess: record<Format1["guess"]>({
    ...texts("peakAt", "height", "halfAt", "pilot"),
    source: oneOf(["parameters", "shape", "pilot"]),
    parameters: listOf(record(texts("model", "name", "value"))),
  }),
  interval: record<Format1["interval"]>(texts("lower", "upper")),
  aim: record<Format1["aim"]>({
    criteria: listOf(text),
    predictAt: text,
    combination: listOf(text),
    subset: listOf(text),
  }),
  doubt: record<Format1["doubt"]>({
    ...texts("percent", "factor"),
    kind: oneOf(["none", "percent", "factor", "fit"]),
    strategy: oneOf(["worst", "average"]),
  }),
  own: record<Format1["own"]>(texts("design", "repeats")),
  runs: record<Format1["runs"]>({
    ...texts(
      "count",
      "power",
      "alpha",
      "sigma",
      "allowed",
      "existing",
      "maxRepeats",
      "checks",
      "checkRepeats",
    ),
    size: oneOf(["runs", "power"]),
  }),
  insert: record<Format1["insert"]>({
    live: flag,
    runSheet: flag,
    seed: text,
    destination: oneOf(["newSheet", "selection"]),
  }),
});
