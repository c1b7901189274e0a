import type { ReactElement } from "react";
import { usePane } from "../../context";
import { DataTable } from "../../controls/DataTable";
import { Paragraph } from "../../controls/text";
import { counted, percent, short } from "../../format";
import type { Plan } from "../../study/plan";
import { merged, methodOf, settingsOf, totalOf } from "../../study/question";
import { ModelCheckNotice } from "../ModelCheckNotice";

/** The sheet has room for the rest. */
const MOST_ROWS = 200;

export function PlanReport({ plan }: { plan: Plan }): ReactElement {
  const { labels } = usePane().study;
  const { request, toDo, checks, efficiency, efficiencyUnchecked, power } = plan;
  const { existing, alpha } = request.bench;
  const method = methodOf(request.question);
  const checked = new Set(settingsOf(checks));
  const rows = toDo
    .slice(0, MOST_ROWS)
    .map(([setting, runs]) => [short(setting, 5) + (checked.has(setting) ? " (check)" : ""), runs]);
  const more = toDo.length > MOST_ROWS ? [["Others", totalOf(toDo.slice(MOST_ROWS))]] : [];
  return (
    <>
      <DataTable label="Runs to do" rows={[[labels.setting, "Runs"], ...rows, ...more]} />
      <Paragraph>
        <strong>{counted(totalOf(toDo), "run")}</strong>
        {existing.length > 0 && `, with the ${totalOf(existing)} done`}: {percent(efficiency)} efficient
        {method === "compound" && " for the weakest aim"}
        {method !== "compound" && method !== "local" && " if your guess is right"}.
        {efficiencyUnchecked !== undefined &&
          ` Without the checks it would be ${percent(efficiencyUnchecked)}.`}
        {power !== undefined &&
          ` The power to show that the model's last term is needed is ${power > 0.999 ? "over 99.9%" : percent(power)}, at the ${short(100 * alpha)}% level.`}
      </Paragraph>
      <ModelCheckNotice design={merged(existing, toDo)} name="This plan" />
    </>
  );
}
