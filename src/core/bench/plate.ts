import { InputError, say, show } from "../errors";
import { runOrder } from "../plan/runOrder";
import type { ExactDesign, Point } from "../types";

/** The rows of each standard microplate, by its wells. */
const ROWS = new Map([
  [6, 2],
  [12, 3],
  [24, 4],
  [48, 6],
  [96, 8],
  [384, 16],
]);

const PLATE_SIZES: readonly number[] = [...ROWS.keys()];

export interface Plate {
  readonly wells: number;
  readonly seed: number;
  /** Leaves the outermost rows and columns empty, since they dry out first. */
  readonly avoidEdge: boolean;
}

function plateShape(wells: number): { rows: number; columns: number } {
  const rows = ROWS.get(wells);
  if (rows) return { rows, columns: wells / rows };
  const sizes = `${PLATE_SIZES.slice(0, -1).join(", ")} or ${PLATE_SIZES.at(-1)}`;
  throw new InputError("wells", say`{wells} is ${show(wells)}, which is no standard plate.`, `Use ${sizes}.`);
}

/**
 * The point in each well, by row and column; undefined for an empty well. The runs fill the rows from the top
 * left, in the run sheet's order. Responses are matched to a map long after, so this must never change.
 */
export function plateLayout(design: ExactDesign, { wells, seed, avoidEdge }: Plate): (Point | undefined)[][] {
  const { rows, columns } = plateShape(wells);
  const margin = avoidEdge ? 1 : 0;
  const [height, width] = [rows - 2 * margin, columns - 2 * margin];
  const runs = design.counts.reduce((sum, count) => sum + count, 0);
  if (runs > height * width) {
    const room = avoidEdge ? `has ${height * width} wells away from its edge` : `holds ${wells}`;
    throw new InputError(
      "design",
      say`{design} has ${runs} runs, but a ${wells}-well plate ${room}.`,
      `Use fewer runs or a larger plate${avoidEdge && runs <= wells ? ", or use the edge" : ""}.`,
    );
  }
  const order = runOrder(design, seed);
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => {
      const [i, j] = [row - margin, column - margin];
      return i >= 0 && j >= 0 && j < width ? order[i * width + j] : undefined;
    }),
  );
}
