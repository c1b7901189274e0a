import { InputError, say } from "../../core/errors";
import { coordinatesOf } from "../../core/points";
import { assess, type Assessment, type Forecast } from "../../core/study/assess";
import { goalsAt } from "../../core/study/study";
import type { Cells, Table } from "../cells/cell";
import { withCautions, worksheetFunction } from "../define";
import { DESIGN } from "../parameters";
import { NO_FREEDOM, padded } from "../pilot/table";
import { withStudy, type StatedStudy } from "./block";
import { ALLOWED, ENZYME_STUDY, EXISTING, REQUIRED, STUDY } from "./parameters";
import { readDesignFor } from "./problem";

export const IQASSESS = worksheetFunction(
  {
    name: "IQASSESS",
    description:
      "Judges a design by a study block: its efficiency for each aim, and the precision to expect.",
    returns:
      "A header, the overall efficiency, and each aim's efficiency, value, standard error and 95% half-width. " +
      "Then labelled rows: the best possible, the setting most worth adding, the power, each parameter, and any cautions.",
    example: `=IQASSESS({1,2,5,10,20},${ENZYME_STUDY})`,
    parameters: [
      DESIGN,
      STUDY,
      EXISTING,
      {
        ...ALLOWED,
        description: "The only settings you can use. They lower the best possible, and change nothing else.",
      },
      {
        ...REQUIRED,
        description: "Runs that any plan must hold. They lower the best possible, and change nothing else.",
      },
    ],
  },
  function (design: Cells, block: Cells, existing?: Cells, allowed?: Cells, required?: Cells): Table {
    const table = withStudy(block, { existing, allowed, required }, (study) => {
      const given = readDesignFor(design, goalsAt(study), study.settings);
      const runs = given.runs ?? (study.budget?.kind === "runs" ? study.budget.runs : undefined);
      if (runs === undefined && study.existing) {
        throw new InputError(
          "design",
          say`{design} has shares, which cannot be added to the runs in {existing}.`,
          "Give whole runs, or add a Runs row.",
        );
      }
      return tableOf(study, assess(study, given, runs, this.progress));
    });
    return withCautions(table, this.cautions());
  },
);

function tableOf({ aims, model, guess, prior }: StatedStudy, found: Assessment): Table {
  const { overall, best, worthAdding, worst } = found;
  const names = model.parameterNames(guess.length);
  const ifKnown = (label: string, value?: number): Table => (value === undefined ? [] : [[label, value]]);
  // One of several quantities that share an aim, or that its criterion is about, has no place in the aim's row.
  const together = found.aims.flatMap(({ forecasts }) => (forecasts.length > 1 ? forecasts : []));
  return padded([
    ["Aim", "Efficiency", "Value", "Standard error", "95% half-width"],
    ["Overall", overall],
    ...found.aims.map(({ efficiency, forecasts }, a) => [
      aims[a].label,
      efficiency,
      ...(forecasts.length === 1 ? cellsOf(forecasts[0]) : []),
    ]),
    ...ifKnown("Best possible", best),
    ...ifKnown("Share of best possible", best ? overall / best : undefined),
    ...ifKnown("Overall at the guess", found.atGuess),
    ...(worst && prior
      ? prior.ranges.map(({ position }) => [`Worst case: ${names[position]}`, worst[position]])
      : []),
    ...(best === undefined
      ? []
      : [
          [
            "Setting most worth adding",
            ...(worthAdding === undefined ? ["None"] : coordinatesOf(worthAdding)),
          ],
        ]),
    ...ifKnown("Runs", found.runs),
    ...ifKnown("Degrees of freedom", found.freedom),
    ...ifKnown("Power", found.power),
    ...together
      .filter(({ name }) => !names.includes(name))
      .map((one) => [`Quantity: ${one.name}`, "", ...cellsOf(one)]),
    ...found.parameters.map((one) => [`Parameter: ${one.name}`, "", ...cellsOf(one)]),
  ]);
}

function cellsOf({ value, error, halfWidth }: Forecast): (number | string)[] {
  if (error === undefined) return [value];
  return error === Infinity ? [value, "Cannot be estimated"] : [value, error, halfWidth ?? NO_FREEDOM];
}
