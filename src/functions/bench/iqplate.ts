import { plateLayout } from "../../core/bench/plate";
import { coordinate, coordinatesOf } from "../../core/points";
import type { Cells, Table } from "../cells/cell";
import { readExactDesign } from "../cells/design";
import { readOptionalNumber } from "../cells/number";
import { worksheetFunction } from "../define";
import { DESIGN } from "../parameters";
import { readSwitch } from "../pilot/arguments";

export const IQPLATE = worksheetFunction(
  {
    name: "IQPLATE",
    description:
      "Lays a design out on a microplate, in a random order that stays the same when the sheet recalculates.",
    returns:
      "The plate, with its column numbers on top, its row letters on the left and the setting in each well. " +
      "With several settings there is a map for each, one below another.",
    example: "=IQPLATE({0,6;0.7,6;3,6;50,6},24,7)",
    parameters: [
      {
        ...DESIGN,
        description:
          "A list of settings (repeats count), or a column for each setting and then one of whole runs.",
      },
      { name: "wells", description: "The plate's size: 6, 12, 24, 48, 96 (default) or 384.", optional: true },
      { name: "seed", description: "Any number. Another seed gives another map. Default 0.", optional: true },
      {
        name: "avoidEdge",
        description: "TRUE leaves the outermost wells empty, since they dry out first. Default FALSE.",
        optional: true,
      },
    ],
  },
  (design: Cells, wells?: Cells, seed?: Cells, avoidEdge?: Cells): Table => {
    const exact = readExactDesign(design, { settings: "any", onePointServes: () => true });
    const layout = plateLayout(exact, {
      wells: readOptionalNumber("wells", wells) || 96,
      seed: readOptionalNumber("seed", seed) ?? 0,
      avoidEdge: readSwitch("avoidEdge", avoidEdge),
    });
    const numbers = layout[0].map((_, column) => column + 1);
    return coordinatesOf(exact.points[0]).flatMap((_, axis, all): Table => [
      ...(axis > 0 ? [["", ...numbers.map(() => "")]] : []),
      [all.length > 1 ? `Setting ${axis + 1}` : "", ...numbers],
      ...layout.map((points, row) => [
        String.fromCharCode("A".charCodeAt(0) + row),
        ...points.map((point) => (point === undefined ? "" : coordinate(point, axis))),
      ]),
    ]);
  },
);
