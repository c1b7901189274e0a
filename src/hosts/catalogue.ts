import * as functions from "../functions";
import type { WorksheetFunction } from "../functions/define";

/** Every worksheet function, in alphabetical order, as the hosts see them: any cells in, a result out. */
export const FUNCTIONS: readonly WorksheetFunction[] = (Object.values(functions) as WorksheetFunction[]).sort(
  (a, b) => (a.spec.name < b.spec.name ? -1 : 1),
);

export function findFunction(name: string): WorksheetFunction {
  const found = FUNCTIONS.find(({ spec }) => spec.name === name);
  if (!found) throw new Error(`There is no worksheet function ${name}.`);
  return found;
}
