import { isBlank } from "../../functions/cells/number";
import { filledRows, keywordsOf, sameRows, type Facts, type Row, type Value } from "../state/facts";
import type { Position } from "../workbook/block";
import type { Found, Strip } from "./findStudy";

export interface Change extends Position {
  readonly content: Value;
}

/**
 * The fewest changes to the strip's cells that make its block state `facts`. No row moves, since the user's
 * formulas may refer to it: a fact that goes leaves an empty row, and a new one takes such a row or a new last one.
 */
export function placeFacts({ values }: Strip, found: Found, facts: Facts): Change[] {
  const changed = keywordsOf(found.facts, facts).filter((key) => !sameRows(found.facts, facts, key));
  const held = new Map<number, Row>();
  const wanted = new Map<number, Row>();
  const free: number[] = [];
  for (let row = found.first; row <= found.last; row++)
    if (values[row].slice(0, found.columns).every(isBlank)) free.push(row);

  for (const keyword of changed) {
    const [before, after] = [found.facts, facts].map((study) => filledRows(study, keyword));
    (found.slots.get(keyword) ?? []).forEach((row, i) => {
      held.set(row, [keyword, ...(before[i] ?? [])]);
      if (i < after.length) wanted.set(row, [keyword, ...after[i]]);
      else if (i < before.length) {
        wanted.set(row, []);
        free.push(row);
      }
    });
  }
  free.sort((a, b) => a - b);

  let end = found.last;
  for (const keyword of changed) {
    const slots = found.slots.get(keyword) ?? [];
    // Settings are matched in order, so a new row goes below the keyword's others.
    let previous = Math.max(-1, ...slots);
    for (const row of filledRows(facts, keyword).slice(slots.length)) {
      const hole = free.findIndex((one) => one > previous);
      previous = hole < 0 ? ++end : free.splice(hole, 1)[0];
      wanted.set(previous, [keyword, ...row]);
    }
  }

  return [...wanted].flatMap(([row, after]) => {
    const before = held.get(row) ?? [];
    return Array.from({ length: Math.max(before.length, after.length) }, (_, column) => ({
      row,
      column,
      content: after[column] ?? null,
    })).filter(({ column, content }) => content !== (before[column] ?? null));
  });
}
