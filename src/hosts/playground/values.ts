import {
  ArrayValueObject,
  type BaseValueObject,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/preset-sheets-core";
import type { Cell, Cells } from "../../functions/cells/cell";
import type { Parameter, Result } from "../../functions/define";
import { isMissing } from "../cellError";

/** Univer has no decimal mark of its own, so text is read by that of the browser's language. */
export const DECIMAL_MARK = (1.5).toLocaleString(navigator.language).includes(",") ? "," : ".";

type Value = BaseValueObject | null | undefined | void;

function rowsOf(value: BaseValueObject): Value[][] {
  return value.isArray() ? (value as ArrayValueObject).getArrayValue() : [[value]];
}

function toCell(value: Value): Cell {
  return !value || value.isNull() ? null : value.getValue();
}

/** Unlike Excel, Univer says which cells are blank, so every zero here is a confirmed one. */
export function toCells(value: BaseValueObject, blanksMatter: boolean | undefined): Cells {
  const rows = Array.from(rowsOf(value), (row) =>
    Array.from(row ?? [], toCell).map((cell) => (blanksMatter && cell === 0 ? "0" : cell)),
  );
  return rows.length === 1 && rows[0].length === 1 ? rows[0][0] : rows;
}

/** The first error in an argument that is not a missing value. */
export function findError(value: BaseValueObject, parameter: Parameter): string | undefined {
  for (const row of rowsOf(value))
    for (const cell of row ?? [])
      if (cell?.isError() && !isMissing(parameter, String(cell.getValue()))) return String(cell.getValue());
  return undefined;
}

/** Built cell by cell, because Univer's own conversion reads text such as "1" or "TRUE" as something else. */
export function toValue(result: Result): BaseValueObject {
  if (typeof result === "number") return NumberValueObject.create(result);
  return ArrayValueObject.create({
    calculateValueList: result.map((row) =>
      row.map((cell) =>
        typeof cell === "number" ? NumberValueObject.create(cell) : StringValueObject.create(cell),
      ),
    ),
    rowCount: result.length,
    columnCount: result[0].length,
    unitId: "",
    sheetId: "",
    row: -1,
    column: -1,
  });
}
