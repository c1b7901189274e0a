import { dilutionPlan } from "../../core/bench/dilution";
import type { Bench, Mixture } from "../../core/bench/mixture";
import { InputError, say, show } from "../../core/errors";
import { coordinatesOf } from "../../core/points";
import type { Point } from "../../core/types";
import { readNumbers } from "../cells/block";
import type { Cells, Table } from "../cells/cell";
import { readDesign } from "../cells/design";
import { readNumber, readOptionalNumber } from "../cells/number";
import { withCautions, worksheetFunction } from "../define";
import { DESIGN } from "../parameters";

const MOST_STOCKS = 4;

export const IQDILUTE = worksheetFunction(
  {
    name: "IQDILUTE",
    description: "Tells you how to make each concentration of a design from your stock.",
    returns:
      "A header, then a row for each tube in the order of making: its concentration, the source, how much to take " +
      "of that, the diluent and the total. Intermediate stocks come first, in amounts that leave a tenth spare. " +
      "With several settings, each has its own three columns.",
    example: "=IQDILUTE({0;0.05;0.7;3;50},100,200,2)",
    parameters: [
      { ...DESIGN, description: "The concentrations: a list, or a design with a column for each setting." },
      {
        name: "stock",
        description: "The stock's concentration, in the design's unit. With several settings, one for each.",
        range: true,
      },
      {
        name: "volume",
        description: "How much to make of each concentration: enough for all its runs, in any unit.",
      },
      {
        name: "smallest",
        description: "The least that you can pipette, in the unit of volume. Default: no limit.",
        optional: true,
      },
    ],
  },
  function (design: Cells, stock: Cells, volume: Cells, smallest?: Cells): Table {
    const bench = readBench(stock, volume, smallest);
    const { intermediates, solutions } = dilutionPlan(readPoints(design, bench.stocks.length), bench);
    const suffix = (axis: number): string => (bench.stocks.length > 1 ? ` ${axis + 1}` : "");
    const stockName = (axis: number, dilution: number): string =>
      `Stock${suffix(axis)}${dilution === 1 ? "" : `${suffix(axis) && " at"} 1/${dilution}`}`;
    const row = (name: string, { concentrations, portions, diluent, total }: Mixture): Table[number] => [
      name,
      ...portions.flatMap(({ dilution, volume }, k) => [
        concentrations[k],
        volume > 0 ? stockName(k, dilution) : "",
        volume,
      ]),
      diluent,
      total,
    ];
    const headers = bench.stocks.flatMap((_, k) =>
      ["Concentration", "From", "Take"].map((word) => word + suffix(k)),
    );
    const table = [
      ["Make", ...headers, "Diluent", "Total"],
      ...intermediates.map((tube) => row(stockName(tube.axis, tube.dilution), tube)),
      ...solutions.map((tube, i) => row(`Solution ${i + 1}`, tube)),
    ];
    return withCautions(table, this.cautions());
  },
);

function readBench(stock: Cells, volumeCell: Cells, smallestCell: Cells): Bench {
  const stocks = readNumbers("stock", stock, MOST_STOCKS, "concentrations");
  const weakest = Math.min(...stocks);
  if (stocks.length === 0 || weakest <= 0) {
    const cause = stocks.length === 0 ? say`{stock} holds no number.` : say`{stock} holds ${show(weakest)}.`;
    throw new InputError("stock", cause, "Give the stock's concentration, as a number above 0.");
  }
  const volume = readNumber("volume", volumeCell);
  if (volume <= 0)
    throw new InputError("volume", say`{volume} is ${show(volume)}.`, "Give a volume above 0.");
  const smallest = readOptionalNumber("smallest", smallestCell) ?? 0;
  if (smallest >= 0 && smallest <= volume) return { stocks, volume, smallest };
  throw new InputError(
    "smallest",
    say`{smallest} is ${show(smallest)}, and {volume} is ${show(volume)}.`,
    say`Give a volume from 0 to {volume}, in the same unit.`,
  );
}

/** Several stocks say how many of the columns are settings. */
function readPoints(design: Cells, stocks: number): readonly Point[] {
  const settings = stocks > 1 ? Array.from({ length: stocks }, (_, k) => `x${k + 1}`) : "any";
  const { points } = readDesign(design, { settings });
  const found = coordinatesOf(points[0]).length;
  if (found === stocks) return points;
  throw new InputError(
    "stock",
    say`{stock} holds one concentration, but {design} has ${found} settings.`,
    "Give a stock for each.",
  );
}
