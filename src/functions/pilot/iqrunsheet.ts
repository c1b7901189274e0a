import { runOrder } from "../../core/plan/runOrder";
import { coordinatesOf } from "../../core/points";
import type { Cells } from "../cells/cell";
import { readExactDesign } from "../cells/design";
import { readOptionalNumber } from "../cells/number";
import { worksheetFunction } from "../define";
import { DESIGN } from "../parameters";

export const IQRUNSHEET = worksheetFunction(
  {
    name: "IQRUNSHEET",
    description: "Lists a design's runs in a random order that stays the same when the sheet recalculates.",
    returns: "One row a run, with no header: the run's number and its settings.",
    example: "=IQRUNSHEET({1,4;3.4,4;14,4},7)",
    parameters: [
      {
        ...DESIGN,
        description:
          "A list of settings (repeats count), or a column for each setting and then one of whole runs.",
      },
      {
        name: "seed",
        description: "Any number. Another seed gives another order. Default 0.",
        optional: true,
      },
    ],
  },
  (design: Cells, seed?: Cells): number[][] => {
    // Two cells side by side are a one-point design as it spills; nobody needs a sheet for two runs.
    const exact = readExactDesign(design, { settings: "any", onePointServes: () => true });
    return runOrder(exact, readOptionalNumber("seed", seed) ?? 0).map((point, i) => [
      i + 1,
      ...coordinatesOf(point),
    ]);
  },
);
