import { InputError, say, term } from "../../core/errors";
import type { Cells } from "../cells/cell";
import { showCell, singleCell, tidy } from "../cells/number";

export function readSwitch(argument: string, cells: Cells): boolean {
  const cell = singleCell(argument, cells);
  const text = tidy(String(cell ?? false)).toLowerCase();
  if (["true", "1"].includes(text)) return true;
  if (["false", "0"].includes(text)) return false;
  throw new InputError(argument, say`${term(argument)} is ${showCell(cell)}.`, "Give TRUE or FALSE.");
}
