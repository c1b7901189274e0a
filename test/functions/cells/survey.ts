import { within } from "../../../src/core/context";
import { InputError } from "../../../src/core/errors";
import { seededRandom } from "../../../src/core/plan/random";
import { readData, readPilot } from "../../../src/functions/cells/data";
import { readDesign } from "../../../src/functions/cells/design";
import { splitPasted } from "../../../src/functions/cells/paste";
import { randomLayout, type Layout } from "./layouts";

export type Outcome = "right" | "refused" | "wrong, with a caution" | "silently wrong";

function read({ kind, grid, text, split, across, limits }: Layout): number[][] {
  const cells = text === undefined ? grid : splitPasted(text);
  if (kind === "design") {
    const { points, weights } = readDesign(cells, { domain: limits });
    return points.map((point, i) => [point as number, weights[i]]);
  }
  const { settings, responses } =
    split === undefined
      ? readPilot("pilot", cells)
      : across
        ? readData(grid.slice(0, 1), grid.slice(1))
        : readData(
            grid.map((row) => row.slice(0, 1)),
            grid.map((row) => row.slice(1)),
          );
  return settings.map((setting, i) => [setting as number, responses[i]]);
}

const inOrder = (pairs: number[][]) =>
  [...pairs]
    .sort((a, b) => a[0] - b[0] || a[1] - b[1])
    .flat()
    .map((value) => value.toPrecision(10))
    .join();

/** How the layout of one seed is read. */
export function readLayout(seed: number): { outcome: Outcome; layout: Layout; message?: string } {
  const layout = randomLayout(seededRandom(seed));
  let cautioned = false;
  try {
    const pairs = within({ decimalMark: layout.decimalMark, caution: () => (cautioned = true) }, () =>
      read(layout),
    );
    if (inOrder(pairs) === inOrder(layout.truth)) return { outcome: "right", layout };
    return { outcome: cautioned ? "wrong, with a caution" : "silently wrong", layout };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { outcome: "refused", layout, message: error.message };
  }
}
