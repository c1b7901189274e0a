import type { ReactElement } from "react";
import type { Worth } from "../answers/plan";
import { usePane } from "../context";
import { DataTable } from "../controls/DataTable";
import { aimsOf, aimWords } from "../curves/aims";
import { percent } from "../format";
import { textsOf } from "../state/facts";

/** The efficiency for each aim, where there are several. IQASSESS lists them after its header and the overall row. */
export function AimTable({ label, worth }: { label: string; worth: Worth }): ReactElement | null {
  const { state, answers } = usePane();
  const count = aimsOf(state.study).length + textsOf(state.study, "Rival").length;
  const rows = worth.table.slice(2, 2 + count).filter(([, efficiency]) => typeof efficiency === "number");
  if (rows.length < 2) return null;
  const { text, names } = answers.family ?? {};
  const worded = rows.map(([aim, efficiency]) => [
    aimWords(String(aim), text, names),
    percent(Number(efficiency)),
  ]);
  return <DataTable label={label} rows={[["Aim", "Efficiency"], ...worded]} />;
}
