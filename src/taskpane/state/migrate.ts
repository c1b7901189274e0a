import { isBlank } from "../../functions/cells/number";
import { fitPilot, withFit } from "../answers/fromFit";
import type { Run } from "../calls/calls";
import { criterionAim, parameterAim } from "../curves/aims";
import { readFamily } from "../curves/guess";
import { LEVELLING, PEAKED } from "../curves/sketches";
import { tidied } from "../format";
import { readMeasurements } from "../input/measurements";
import { readRows } from "../input/tables";
import { readValue } from "../input/typed";
import { attempt } from "../messages/problems";
import { FORMULA } from "./changeModel";
import { guessesOf, sketched, withGuesses } from "./edits";
import { rowsOf, valueOf, type Facts, type Row, type Value } from "./facts";
import type { Format1 } from "./format1";
import { BLANK, type PaneState, type Pasted, type Step } from "./state";

/** The first release knew no locale: "1.400" was 1.4, and "0,5" was 0.5. */
const value = (text: string): Value => readValue(text, ".");
const table = (text: string): Pasted => ({ text, mark: ".", overrides: {} });

function fraction(percentage: string): Value {
  const read = value(percentage.replace(/%\s*$/, ""));
  return typeof read === "number" ? tidied(read / 100) : read;
}

const STEP_OF: Record<Format1["step"], Step> = {
  curve: "curve",
  aim: "plan",
  compare: "compare",
  runs: "plan",
  insert: "plan",
};

/** The same entries in today's format. One that could not be read stays text, and is named when it is used. */
export async function migrate(old: Format1, run: Run): Promise<PaneState> {
  let state = withCurve(old);
  const family = attempt("Model", () => readFamily(state.study)).value;
  const names = family?.names ?? [];
  const frame = { settings: ["Setting"] };
  const data = attempt("pilot", () => readMeasurements(state.guess.pilot, frame)).value;
  const fromData = state.guess.source === "data";

  // The first release took a guess as right whenever there were several aims.
  const { kind, strategy } = old.aim.criteria.length > 1 ? { ...old.doubt, kind: "none" } : old.doubt;
  const sureAsFit = fromData && kind === "fit";
  let { study } = state;
  if (fromData && family && data) {
    const request = { rows: data.rows, family, variance: valueOf(study, "Noise"), sureAsFit };
    // A fit that fails is tried again, and explained, once the pane is open.
    study = await fitPilot(request, run).then(
      (fit) => withFit(study, fit),
      () => study,
    );
  }
  if (kind === "percent" || kind === "factor") study = withRanges(study, old.doubt);
  const headers = fromData ? data?.headers : undefined;
  const { lower, upper } = old.interval;
  study = {
    ...study,
    Setting: [[old.labels.setting.trim() || headers?.settings[0] || "Setting", value(lower), value(upper)]],
    Response: [[old.labels.response.trim() || headers?.response || null]],
    Noise: [[valueOf(study, "Noise"), value(old.runs.sigma) ?? valueOf(study, "Noise", 0, 1)]],
    Aim: old.aim.criteria.map((criterion) => [aimOf(criterion, old.aim, names)]),
    Judge: kind === "none" ? [] : [[kind === "fit" ? "average" : strategy]],
    ...sizeOf(old.runs),
  };
  for (const [keyword, text] of [
    ["Allowed", old.runs.allowed] as const,
    ["Existing", old.runs.existing] as const,
  ]) {
    if (isBlank(text)) continue;
    study = {
      ...study,
      [keyword]: attempt(keyword, () => readRows(keyword, table(text), frame)).value ?? [[text]],
    };
  }
  state = { ...state, study, guess: { ...state.guess, sureAsFit } };
  return {
    ...state,
    step: STEP_OF[old.step],
    test: { alpha: fraction(old.runs.alpha) },
    own: {
      design: table(old.own.design),
      repeats: value(old.own.repeats),
      predictAt: value(old.aim.predictAt),
    },
    bench: { ...BLANK.bench, seed: value(old.insert.seed) },
    insert: { live: old.insert.live, destination: old.insert.destination },
  };
}

function withCurve({ model, guess }: Format1): PaneState {
  const textOf = (name: string): string =>
    ["IP", "POLY"].includes(name) ? name + model.degree.trim() : name;
  const earlier: Record<string, Row[]> = Object.fromEntries(
    guess.parameters.map((one) => [
      textOf(one.model),
      guess.parameters
        .filter(({ model }) => model === one.model)
        .map((each) => [each.name, value(each.value)]),
    ]),
  );
  const [peakAt, height, halfAt] = [guess.peakAt, guess.height, guess.halfAt].map(value);
  const sketch = Object.fromEntries([
    ...[peakAt, height, halfAt].map((typed, i) => [PEAKED[i].label, typed]),
    [LEVELLING[0].label, height],
  ]);
  const variance = value(model.variance);
  let study: Facts = {
    Model: [[model.name === FORMULA ? model.formula : textOf(model.name)]],
    Noise: [[(typeof variance === "number" && ["constant", "poisson", "cv"][variance]) || variance]],
  };
  const names = attempt("Model", () => readFamily(study).names).value;
  study = {
    ...study,
    Parameter: (Object.hasOwn(earlier, textOf(model.name)) && earlier[textOf(model.name)]) || [],
  };
  if (names) study = withGuesses(study, names, guessesOf(study, names));
  const source = guess.source === "pilot" ? "data" : guess.source;
  const pilot = table(guess.pilot);
  return sketched({
    ...BLANK,
    study,
    guess: { ...BLANK.guess, look: model.name, source, sketch, pilot, earlier, formula: model.formula },
  });
}

/** Every parameter within a percentage or a factor, and on average evenly spread, as IQSCENARIOS spreads it. */
function withRanges(study: Facts, { kind, percent, factor }: Format1["doubt"]): Facts {
  const amount = kind === "percent" ? fraction(percent) : value(factor);
  const Parameter = rowsOf(study, "Parameter").map((row) => {
    const [name, guess] = row;
    if (typeof guess !== "number" || guess === 0) return row;
    if (typeof amount !== "number") return [name, guess, amount, amount];
    const ends =
      kind === "percent" ? [guess * (1 - amount), guess * (1 + amount)] : [guess / amount, guess * amount];
    return [name, guess, tidied(Math.min(...ends)), tidied(Math.max(...ends)), "uniform"];
  });
  return { ...study, Parameter };
}

function aimOf(
  criterion: string,
  { predictAt, combination, subset }: Format1["aim"],
  names: readonly string[],
): string {
  switch (criterion) {
    case "CE":
      return `AT(${value(predictAt) ?? ""})`;
    case "C": {
      const terms = names.flatMap((name, j) => {
        const times = value(combination[j] ?? "");
        return times ? [times === 1 ? parameterAim(name) : `${times}*${name}`] : [];
      });
      return terms.join("+").replaceAll("+-", "-") || "C";
    }
    case "DS":
      return (
        names
          .filter((name) => subset.includes(name))
          .map(parameterAim)
          .join(", ") || "DS"
      );
    default:
      return criterionAim(criterion);
  }
}

function sizeOf({ size, count, power, alpha, maxRepeats, checks, checkRepeats }: Format1["runs"]): Facts {
  return {
    ...(size === "runs" ? { Runs: [[value(count)]] } : { Power: [[fraction(power), fraction(alpha)]] }),
    Repeats: [[value(maxRepeats)]],
    Checks: value(checks) ? [[value(checks), value(checkRepeats)]] : [],
  };
}
