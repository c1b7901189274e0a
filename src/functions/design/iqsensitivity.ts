import { NoAnswerError, say } from "../../core/errors";
import { solveLocal } from "../../core/solve";
import { examine, sensitivityAt } from "../../core/solve/judge";
import { goalsAt } from "../../core/study/study";
import { mapNumbers } from "../cells/block";
import { intervalOf } from "../../core/points";
import type { Cells, Table } from "../cells/cell";
import { requireInside } from "../cells/entries";
import { problemArguments, type RestArguments } from "../cells/problem";
import { worksheetFunction } from "../define";
import { DEER, DEER_STUDY, DESIGN, PROBLEM, SETTINGS } from "../parameters";
import { readDesignFor, readProblem } from "../study/problem";

export const IQSENSITIVITY = worksheetFunction(
  {
    name: "IQSENSITIVITY",
    description:
      "Shows what another run at each setting would be worth: above 1, it beats your design's average run.",
    returns: "One value for each setting, in the shape of u. For an optimal design none is above 1.",
    example: `=IQSENSITIVITY({1;3;7;14},${DEER_STUDY},${DEER},1,14,"D")`,
    parameters: [SETTINGS, DESIGN, ...PROBLEM],
  },
  (u: Cells, design: Cells, theta: Cells, ...rest: RestArguments): Table => {
    const [goal] = goalsAt(readProblem(theta, problemArguments(rest)));
    const interval = intervalOf(goal.basis.experiment.domain);
    const certificate = examine(goal, readDesignFor(design, [goal]), solveLocal(goal));
    if (certificate.bound === 0) {
      throw new NoAnswerError(
        say`{design} cannot estimate what the criterion asks for, so it has no sensitivity.`,
        "IQCHECK says why.",
      );
    }
    return mapNumbers(
      "u",
      u,
      (setting) => sensitivityAt(certificate, requireInside("u", setting, interval)),
      interval,
    );
  },
);
