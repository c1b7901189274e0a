import { messageOf, type Explanation } from "../../core/errors";
import type { Vocabulary } from "../../core/wording";

/** The pane's words for the worksheet arguments, which it does not show. */
const PANE: Vocabulary = {
  theta: "the guess",
  lower: "the lower limit",
  upper: "the upper limit",
  "lower and upper": "the limits",
  '"constant"': "scatter that is the same at every response",
  low: "the lowest guess",
  high: "the highest guess",
  scenarios: "the range of guesses",
  criterion: "the aim",
  target: "the target",
  quantities: "the aim",
  model: "the model",
  models: "the list of models",
  formula: "the formula",
  variance: "the noise",
  sigma: "the noise's size",
  alpha: "the significance level",
  power: "the power",
  study: "the study",
  design: "the design",
  runs: "the number of runs",
  maxRepeats: "the cap on repeats",
  allowed: "the list of settings",
  existing: "the list of runs done",
  required: "the list of controls",
  pilot: "the table",
  u: "the column of settings",
  y: "the column of responses",
  trials: "the column of trials",
  blocks: "the column of blocks",
  start: "the starting guess",
  seed: "the seed",
  wells: "the plate's size",
  avoidEdge: "“Leave the edge empty”",
  stock: "the stock",
  volume: "the volume",
  smallest: "the smallest volume",
};

/** An error or a caution, as the pane says it. */
export function inPaneWords(explanation: Explanation): string {
  const sentence = (cause: Explanation["cause"]): string => {
    const text = messageOf({ cause }, PANE);
    // Only our own words get a capital: a parameter's name is spelt as it was typed.
    const lead = typeof cause === "string" ? cause : cause.find((part) => part !== "");
    return typeof lead === "object" ? text.charAt(0).toUpperCase() + text.slice(1) : text;
  };
  const { cause, remedy } = explanation;
  return remedy ? `${sentence(cause)} ${sentence(remedy)}` : sentence(cause);
}
