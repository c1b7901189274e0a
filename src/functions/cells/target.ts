import type { Criterion, Target } from "../../core/criteria/criterion";
import { InputError, say, show } from "../../core/errors";
import { readBlock } from "./block";
import type { Cells } from "./cell";
import { isBlank, isOmitted, rowsOf, showCell } from "./number";
import { inModelOrder } from "./theta";

/** What a criterion aims at. Coefficients and positions follow theta's cells, as `order` gives them. */
export function readTarget(cells: Cells, criterion: Criterion, order: readonly number[]): Target {
  if (!criterion.target) return [];
  const wanted = `${criterion.name} needs ${criterion.target.description}`;
  if (isOmitted(cells)) {
    const zero = criterion.target.kind === "setting" ? 'To aim at 0, write it as text: "0".' : undefined;
    throw new InputError("target", say`{target} is empty or 0, but ${wanted}.`, zero);
  }
  const { values } = readBlock("target", cells);
  const numbers = values.flatMap((row) => row.filter((value) => value !== undefined));
  const refuse = (found: string): InputError =>
    new InputError("target", say`{target} ${found}, but ${wanted}.`);
  if (numbers.length === 0)
    throw refuse(
      `is ${showCell(
        rowsOf(cells)
          .flat()
          .find((cell) => !isBlank(cell)),
      )}`,
    );
  const size = order.length;
  switch (criterion.target.kind) {
    case "setting":
      if (numbers.length > 1) throw refuse(`holds ${numbers.length} numbers`);
      return [numbers];
    case "positions": {
      const positions = numbers.filter((position) => position !== 0);
      const wrong = positions.find((position) => order[position - 1] === undefined);
      if (wrong !== undefined || positions.length === 0)
        throw refuse(`holds ${show(wrong ?? 0)} (theta has ${size})`);
      return [[...new Set(positions)].map((position) => order[position - 1])];
    }
    case "coefficients": {
      const rows = values[0].length === 1 && size > 1 ? [numbers] : values;
      const short = rows
        .map((row) => row.filter((value) => value !== undefined))
        .find((row) => row.length !== size);
      if (short) throw refuse(`has a row of ${short.length} (theta has ${size})`);
      if (rows[0].length !== size) throw refuse("has blanks among its numbers");
      return rows.map((row) => inModelOrder(row as number[], order));
    }
  }
}
