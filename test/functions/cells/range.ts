import { within } from "../../../src/core/context";
import { messageOf } from "../../../src/core/errors";

/** A range, written with "|" between cells and " / " between rows. A leading apostrophe keeps a number as text. */
export const range = (text: string) =>
  text
    .split(" / ")
    .map((row) =>
      row.split("|").map((cell) => (/^-?[\d.]+$/.test(cell) ? Number(cell) : cell.replace(/^'/, ""))),
    );

export const turned = <T>(rows: T[][]) => rows[0].map((_, c) => rows.map((row) => row[c]));

/** The cautions that some work gives, as a cell words them. */
export function cautionsOf(work: () => unknown): string[] {
  const cautions: string[] = [];
  within({ caution: (doubt) => cautions.push(messageOf(doubt)) }, work);
  return cautions;
}
