import { InputError } from "../../core/errors";
import type { Family } from "../../core/fit/family";
import type { Model } from "../../core/models/model";
import type { Cells } from "../cells/cell";
import { showCell, singleCell, tidy } from "../cells/number";

/** A model to be fitted, whose degree no theta gives. */
export function familyOf(model: Model, start?: readonly number[]): Family {
  const size = model.size ?? start?.length;
  if (size !== undefined) return { model, size };
  throw new InputError(
    "model",
    `model ${model.name} does not say its degree. Add it to the name, as in "${model.name}2" or "${model.name}3".`,
  );
}

export function readSwitch(argument: string, cells: Cells): boolean {
  const cell = singleCell(argument, cells);
  const text = tidy(String(cell ?? false)).toLowerCase();
  if (["true", "1"].includes(text)) return true;
  if (["false", "0"].includes(text)) return false;
  throw new InputError(argument, `${argument} is ${showCell(cell)}. Give TRUE or FALSE.`);
}
