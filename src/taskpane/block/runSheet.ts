import type { Cells } from "../../functions/cells/cell";
import { asTable, Call } from "../study/calls";
import { fitCall } from "../study/fit";
import { designCells } from "../study/question";
import type { Contents } from "./contents";
import type { Stated } from "./inputs";
import { LOOKS, type Band } from "./page";
import { columnOf, formula, formulaOf, literal, placed } from "./source";

/** The size of IQFIT's table, less its row for each parameter. */
const FIT_TABLE = { rows: 7, columns: 5 };

/**
 * The new runs in random order. They are values even in a live block: a setting that followed the inputs
 * could change beside a response already measured.
 */
export async function writeRunSheet(
  { plan, labels, seed }: Contents,
  { model, variance }: Stated,
  band: Band,
  reports: Band,
): Promise<void> {
  const { page } = band;
  const order = asTable(await page.run(new Call<Cells>("IQRUNSHEET", [designCells(plan.toDo), seed])));
  band.heading(page.live ? "Run sheet (fixed values)" : "Run sheet", "Run", labels.setting, labels.response);
  const area = band.put(order.map((row) => [...row, null]));
  const [settings, responses] = [1, 2].map((j) => placed(columnOf(area, j), null));
  page.format(responses.area, LOOKS.input);

  const size = plan.request.question.guess.names.length;
  if (!page.live || plan.toDo.length < size) return;
  reports.heading("Fit of the run sheet");
  const fit = formulaOf(fitCall(settings, responses, model, variance, literal(true)));
  const waiting = literal("Appears once the responses are in.").formula;
  const first = reports.put([[{ formula: formula`IF(COUNT(${responses.area})<${size},${waiting},${fit})` }]]);
  const table = { ...first, rows: FIT_TABLE.rows + size, columns: FIT_TABLE.columns };
  reports.dress(table);
  page.reserve(table);
}
