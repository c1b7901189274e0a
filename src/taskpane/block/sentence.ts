import type { Labels } from "../curves/guess";
import { counted, percent, short } from "../format";
import { amountOf, inWholeRuns, placeOf, totalOf, type Allocation } from "../input/allocation";
import type { Area, Formula } from "../workbook/block";
import { columnOf, formula } from "./page";

/** A longer plan is left to its table. */
const MOST_LISTED = 16;

/** The plan in a sentence: "Do 24 runs. Week: 1 (×8); 3.4 (×8); 14 (×8)." */
export function sentenceOf(plan: Allocation, { settings }: Labels): string {
  const whole = inWholeRuns(plan);
  const lead = whole ? `Do ${counted(totalOf(plan), "run")}` : "Share the runs";
  if (plan.length > MOST_LISTED) return `${lead} at the ${plan.length} settings below.`;
  const parts = plan.map(
    (row) =>
      `${placeOf(row)
        .map((u) => short(u, 6))
        .join(" and ")} (${whole ? `×${amountOf(row)}` : percent(amountOf(row), 0)})`,
  );
  return `${lead}. ${settings.join(" and ")}: ${parts.join("; ")}.`;
}

/** The same as a formula, so that it follows the plan. The spreadsheet writes the numbers in its own locale. */
export function liveSentence(plan: Area, names: readonly Area[]): Formula {
  const runs = columnOf(plan, names.length);
  const join = (parts: readonly Area[], between: string): Formula =>
    parts.flatMap((part, k) => (k > 0 ? [`&"${between}"&`, part] : [part]));
  const place = join(
    names.map((_, k) => columnOf(plan, k)),
    " and ",
  );
  const list = formula`TEXTJOIN("; ",TRUE,IF(ISNUMBER(${runs}),${place}&" (×"&${runs}&")",""))`;
  const listed = formula`". "&${join(names, " and ")}&": "&${list}&"."`;
  const ending = formula`IF(COUNT(${runs})>${MOST_LISTED}," at the "&COUNT(${runs})&" settings below.",${listed})`;
  const lead = formula`IF(MAX(${runs})<1,"Share the runs","Do "&SUM(${runs})&" runs")`;
  return formula`IF(COUNT(${runs})=0,"There is no plan. Select the first cell of the runs to do, to read why.",${lead}&${ending})`;
}
