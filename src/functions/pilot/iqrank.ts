import { InputError, Refusal, restated, say, term } from "../../core/errors";
import type { Family } from "../../core/fit/family";
import type { Groups } from "../../core/fit/groups";
import { boundParameters, negativeParameters } from "../../core/fit/judge/parameters";
import { rank, type Standing } from "../../core/fit/rank";
import { requireWithin } from "../../core/limits";
import { MODELS } from "../../core/models";
import type { Noise } from "../../core/noise";
import { textOf } from "../../core/wording";
import type { Cells, Table } from "../cells/cell";
import { isBlank, rowsOf, tidy } from "../cells/number";
import { readModel, readNoise } from "../cells/problem";
import { withCautions, worksheetFunction } from "../define";
import { VARIANCE } from "../parameters";
import { familyOf, readGroups } from "./fitting";
import { DATA, PILOT, TRIALS_AND_BLOCKS } from "./parameters";

const MOST_MODELS = 100;

/** One form of each shape that a response commonly takes. */
const USUAL = [
  "MM",
  "HALDANE",
  "HAINES",
  "EMAX",
  "HILL",
  "4PL",
  "LOGISTIC",
  "GOMPERTZ",
  "MITSCHERLICH",
  "LINEARPLATEAU",
  "QUADRATICPLATEAU",
  "DECAY",
  "BIEXP",
  "ONECOMP",
  "WOOD",
  "POLY0",
  "POLY1",
  "POLY2",
];
const FOR_PROPORTIONS = ["LOGIT", "PROBIT", "4PL; Bottom=0; Top=1", "4PL; Top=1", "4PL; Bottom=0", "POLY0"];

export const IQRANK = worksheetFunction(
  {
    name: "IQRANK",
    description:
      "Ranks models by how well they suit your measurements, allowing for their number of parameters (AICc).",
    returns:
      "A header, then each model with its ΔAICc, weight and a note, best first. One that cannot be fitted has the reason as its note.",
    example: `=IQRANK(${PILOT})`,
    parameters: [
      ...DATA,
      {
        name: "models",
        description: "The models or formulas to compare, one a cell. Default: the usual shapes.",
        optional: true,
        range: true,
      },
      VARIANCE,
      ...TRIALS_AND_BLOCKS,
    ],
  },
  function (u: Cells, y: Cells, models?: Cells, variance?: Cells, trials?: Cells, blocks?: Cells): Table {
    const noise = readNoise(variance);
    const listed = rowsOf(models)
      .flat()
      .flatMap((cell) => (/^[\w ]+(,[\w ]+)+$/.test(String(cell)) ? String(cell).split(",") : [cell]))
      .filter((cell) => !isBlank(cell) && cell !== 0);
    requireWithin("models", listed.length, MOST_MODELS, "models");
    const given = [...new Set(listed.map((cell) => tidy(String(cell))))];
    const read = (texts: readonly string[]): Contest => {
      const settings = settingsOf(texts);
      return { texts, settings, groups: readGroups([u, y, trials, blocks], settings, noise).groups };
    };
    const { texts, settings, groups } = given.length > 0 ? read(given) : usualContest(noise, read);
    const standings = rank(texts, (text) => candidate(text, settings), groups, noise);
    return withCautions([["Model", "ΔAICc", "Weight", "Note"], ...standings.map(rowOf)], this.cautions());
  },
);

interface Contest {
  readonly texts: readonly string[];
  readonly settings: readonly string[];
  readonly groups: Groups;
}

/** The usual models of one setting or, where only that reading suits the data, the catalogue's models of two. */
function usualContest(noise: Noise, read: (texts: readonly string[]) => Contest): Contest {
  const ofTwo = MODELS.filter(({ settings }) => settings.length === 2).map(({ name }) => name);
  const refusals: InputError[] = [];
  for (const texts of [noise.sigmaIsKnown ? FOR_PROPORTIONS : USUAL, ofTwo]) {
    try {
      return read(texts);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.push(error);
    }
  }
  throw refusals[0];
}

/** The settings of the first model with the most, by which the data are read. */
function settingsOf(texts: readonly string[]): readonly string[] {
  const refusals: unknown[] = [];
  const lists = texts.flatMap((text) => {
    try {
      return [readModel(text).settings];
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refusals.push(restated(error, { model: term("models") }, () => ({ argument: "models" })));
      return [];
    }
  });
  if (lists.length === 0) throw refusals[0];
  return lists.reduce((most, list) => (list.length > most.length ? list : most));
}

function candidate(text: string, settings: readonly string[]): Family {
  const own = readModel(text);
  // Formulas may name the same settings in different orders.
  const shared = settings.length > 1 && own.settings.every((name) => settings.includes(name));
  const model = shared ? readModel(text, undefined, [...settings]) : own;
  if (model.settings.length === settings.length) return familyOf(model);
  throw new InputError(
    "models",
    say`It has ${model.settings.length} of the ${settings.length} settings that {u} has.`,
  );
}

function rowOf(standing: Standing<string>): Table[number] {
  const { candidate: text } = standing;
  if ("refusal" in standing) return [text, "", "", textOf(standing.refusal.explanation.cause)];
  const { fit, excess, weight, sameAs } = standing;
  if (sameAs) return [text, excess, "", `The same curve as ${sameAs}, which has the weight.`];
  return [
    text,
    excess,
    weight,
    [...negativeParameters(fit), ...boundParameters(fit)].map(({ fault }) => `${fault}.`).join(" "),
  ];
}
