import { InputError, say } from "../../core/errors";
import { roundEfficiently } from "../../core/exact/round";
import { LIMITS } from "../../core/limits";
import type { Cells } from "../cells/cell";
import { designTable, readDesign } from "../cells/design";
import { readCount } from "../cells/number";
import { worksheetFunction } from "../define";
import { DEER, DESIGN } from "../parameters";

export const IQROUND = worksheetFunction(
  {
    name: "IQROUND",
    description: "Turns a design's shares into whole numbers of runs, losing as little as rounding can.",
    returns: "No header: a column for each setting, in ascending order, and then the runs.",
    example: `=IQROUND(IQDESIGN(${DEER},1,14,"D1"),10)`,
    parameters: [DESIGN, { name: "runs", description: "How many runs you can do in all." }],
  },
  (design: Cells, runs: Cells): number[][] => {
    const total = readCount("runs", runs, LIMITS.runs);
    const { points, weights } = readDesign(design, { settings: "any" });
    if (total < points.length) {
      throw new InputError(
        "runs",
        say`{runs} is ${total}, but the design has ${points.length} settings.`,
        "Give at least that many, or use IQEXACT.",
      );
    }
    return designTable(points, roundEfficiently(weights, total));
  },
);
