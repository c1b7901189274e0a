import { InputError, say, term, type Place } from "../../../core/errors";
import { widthOf } from "../number";
import { seriesOf } from "./column";
import type { Series } from "./notation";
import { extentOf } from "./orientation";
import { areConsecutive, present } from "./series";
import { numberOf, type Token, type Tokens } from "./token";

/** Settings beside their responses, all of one length. */
export interface Pair {
  readonly u: readonly Series[];
  readonly y: readonly Series[];
}

/** A plate's settings and its readings may both lie under its column numbers. */
function withoutPlateNumbers(u: Tokens, y: Tokens): [Tokens, Tokens] {
  const top = extentOf(u).rows[0];
  const [first, second] = [u, y].map((grid) => present(grid[top].map(numberOf)).filter(Boolean));
  if (!areConsecutive(first, 3) || first.join() !== second.join()) return [u, y];
  const [settings, responses] = [u, y].map((grid) =>
    grid.map((row, r) => (r === top ? row.map(() => null) : row)),
  );
  return [settings, responses];
}

/** Lays u beside y: one pair, unless u is a block of the same shape as y, as on a plate. */
export function pairUp(u: Tokens, y: Tokens, settings: number): Pair[] {
  const { rows, columns } = extentOf(u);
  const [height, width, uWidth] = [y.length, widthOf(y), widthOf(u)];
  const pair = (uAcross: boolean, yAcross: boolean): Pair[] => [
    { u: seriesOf("u", u, uAcross), y: seriesOf("y", y, yAcross) },
  ];
  const down = (): Pair[] | undefined =>
    height === u.length
      ? pair(false, false)
      : height === 1 && width === u.length
        ? pair(false, true)
        : undefined;
  const across = (): Pair[] | undefined =>
    width === uWidth ? pair(true, true) : width === 1 && height === uWidth ? pair(true, false) : undefined;
  const found =
    (columns.length === settings ? down() : undefined) ?? (rows.length === settings ? across() : undefined);
  if (found) return found;
  if (settings === 1 && height === u.length && width === uWidth) {
    const [us, ys] = withoutPlateNumbers(u, y).map((grid, k) => seriesOf(k === 0 ? "u" : "y", grid, false));
    return us.map((series, c) => ({ u: [series], y: [ys[c]] }));
  }
  // u may also take in a column that numbers the runs.
  const loose = rows.length >= columns.length ? down() : across();
  if (loose) return loose;
  throw new InputError(
    "y",
    say`{y} is ${height} by ${width} cells and {u} is ${u.length} by ${uWidth}, so they do not pair up.`,
    `Give ${settings === 1 ? "one column of settings" : "a column for each setting"}, and the same rows of responses.`,
  );
}

/** For a response's place in y, the place in another range that goes with it: by cell, row or column. */
export function placesBeside(
  argument: string,
  grid: readonly (readonly Token[])[],
  y: Tokens,
): (place: Place) => Required<Place> {
  const [height, width, yHeight, yWidth] = [grid.length, widthOf(grid), y.length, widthOf(y)];
  if ((height === 1 || height === yHeight) && (width === 1 || width === yWidth)) {
    return ({ row = 0, column = 0 }) => ({ row: height === 1 ? 0 : row, column: width === 1 ? 0 : column });
  }
  if ((height === 1 && width === yHeight) || (width === 1 && height === yWidth)) {
    return ({ row = 0, column = 0 }) => (height === 1 ? { row: 0, column: row } : { row: column, column: 0 });
  }
  throw new InputError(
    argument,
    say`${term(argument)} is ${height} by ${width} cells and {y} is ${yHeight} by ${yWidth}, so they do not pair up.`,
    "Give the same rows for both.",
  );
}
