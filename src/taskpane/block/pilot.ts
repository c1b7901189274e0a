import type { Fit } from "../answers/fit";
import type { Labels } from "../curves/guess";
import { tableOf } from "../input/measurements";
import type { Formula } from "../workbook/block";
import { cellOf, columnOf, formula, LOOKS, type Page } from "./page";

/** Rows for a caution or two under a live fit. */
const SPARE_ROWS = 3;

/** The earlier data and their fit, as a record of where the study's guesses came from. */
export function writePilot(page: Page, { request, table }: Fit, labels: Labels, live: boolean): void {
  const { family, variance } = request;
  page.heading("Fit of the earlier data, from which the guesses were copied");
  const stated = page.put(
    [
      ["Curve", family.text],
      ["Scatter", variance ?? "constant"],
    ],
    LOOKS.left,
  );
  const area = page.reserve(table.length + (live ? SPARE_ROWS : 0), table[0].length);
  page.dress(area);

  page.heading("Earlier data");
  const inOrder = <T>(settings: readonly T[]): T[] => family.axes.map((k) => settings[k]);
  const rows = request.rows.map((row) => ({ ...row, settings: inOrder(row.settings), well: undefined }));
  const [header, ...lines] = tableOf(rows, { ...labels, settings: inOrder(labels.settings) });
  page.put([header], LOOKS.header);
  const data = page.put(lines, live ? LOOKS.input : LOOKS.right);
  if (!live) return page.write(area, table);

  const count = labels.settings.length;
  const beside = (name: string): Formula =>
    header.includes(name, count + 1) ? [columnOf(data, header.indexOf(name, count + 1))] : [];
  const more = header.length > count + 1 ? formula`,,${beside("Trials")},${beside("Block")}` : [];
  const [u, y] = [{ ...data, columns: count }, columnOf(data, count)];
  page.write(area, [
    [{ formula: formula`IQFIT(${u},${y},${cellOf(stated, 0, 1)},${cellOf(stated, 1, 1)},TRUE${more})` }],
  ]);
}
