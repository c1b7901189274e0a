import { useMemo, type ReactElement } from "react";
import { worthWithout } from "../../answers/plan";
import { closestRivals } from "../../answers/rivals";
import { hasDoubt } from "../../answers/robustness";
import { numberAt } from "../../calls/calls";
import { useReady, useTask } from "../../calls/useTask";
import { usePane } from "../../context";
import { Cautions } from "../../controls/Cautions";
import { DataTable } from "../../controls/DataTable";
import { Stack } from "../../controls/layout";
import { Progress } from "../../controls/Pending";
import { Note, Notice, Paragraph } from "../../controls/text";
import { counted, percent, short } from "../../format";
import {
  amountOf,
  inWholeRuns,
  merged,
  placeOf,
  runsUnder,
  totalOf,
  type Allocation,
} from "../../input/allocation";
import { CurvePlot, DATA, PLAN } from "../../plots/CurvePlot";
import { has, type Facts, type Keyword } from "../../state/facts";
import { AimTable } from "../AimTable";
import { BeyondData } from "../BeyondData";

/** The sheet has room for the rest. */
const MOST_ROWS = 200;

export function PlanReport(): ReactElement {
  const { runner, answers } = usePane();
  const { plan, worth, guess, study, family, pilot, labels } = answers;
  const design = plan.shown;
  const rivalled = study && has(study, "Rival") ? study : undefined;
  const rivals = useTask(
    runner,
    "Rival",
    useReady({ design: plan.value, study: rivalled, family, guess }),
    closestRivals,
  );
  const whole = design && inWholeRuns(design);
  return (
    <Stack busy={rivals.status === "working"}>
      {guess && (
        <CurvePlot
          guess={guess}
          designs={[{ ...PLAN, allocation: design }]}
          data={[{ ...DATA, rows: pilot?.rows }]}
          rivals={rivals.value}
          height={150}
        />
      )}
      {design && design[0].length === labels.settings.length + 1 && (
        <DataTable
          label="Runs to do"
          rows={[
            [...labels.settings, whole ? "Runs" : "Share"],
            ...design
              .slice(0, MOST_ROWS)
              .map((row) => [
                ...placeOf(row).map((u) => short(u, 6)),
                whole ? amountOf(row) : percent(amountOf(row)),
              ]),
            ...(design.length > MOST_ROWS ? [[`And ${design.length - MOST_ROWS} more`]] : []),
          ]}
        />
      )}
      <Progress task={worth} doing="Judging the plan" />
      {design && study && worth.shown && (
        <>
          <Paragraph>
            {whole && <strong>{counted(totalOf(design), "run")}: </strong>}
            {percent(worth.shown.overall)} efficient{qualifier(study, labels.settings.length)}.
            {ceilingText(numberAt(worth.shown.table, "Best possible"))}
            {powerText(numberAt(worth.shown.table, "Power"))}
          </Paragraph>
          <Cost facts={ROUNDING} what="Settings that you can run" />
          <Cost facts={CHECKS} what="The checks" />
          <AimTable label="The plan for each aim" worth={worth.shown} />
          <ModelCheckNotice design={merged(design, runsUnder(study, "Existing", labels.settings.length))} />
        </>
      )}
      <BeyondData />
      <Cautions of={[plan, worth]} />
    </Stack>
  );
}

export function qualifier(study: Facts, settings: number): string {
  const done = totalOf(runsUnder(study, "Existing", settings));
  const over = hasDoubt(study) ? " over the range of your guesses" : "";
  return `${over}${done > 0 ? `, counting the ${counted(done, "run")} done` : ""}`;
}

/** With several aims or doubt, no plan is the best for each, so even the best falls short of 100%. */
function ceilingText(best = 1): string {
  return best < 0.999 ? ` No plan can do better than ${percent(best)}.` : "";
}

export function powerText(power: number | undefined): string {
  return power === undefined
    ? ""
    : ` The power is ${power > 0.999 ? `over ${percent(0.999)}` : percent(power)}.`;
}

const ROUNDING: Keyword[] = ["Digits", "Step", "Allowed", "Repeats"];
const CHECKS: Keyword[] = ["Checks"];

/** What some of the study's facts cost, against the plan without them. */
function Cost({ facts, what }: { facts: Keyword[]; what: string }): ReactElement {
  const { runner, answers } = usePane();
  const { study, worth } = answers;
  const stated = study && worth.value && facts.some((keyword) => has(study, keyword)) ? study : undefined;
  const free = useTask(
    runner,
    "Runs",
    useMemo(() => stated && { study: stated, facts }, [stated]),
    worthWithout,
  );
  const cost = worth.value && free.value !== undefined ? free.value - worth.value.overall : undefined;
  return (
    <Stack busy={free.status === "working"}>
      {cost !== undefined && (
        <Note>
          {what} cost {cost < 0.0005 ? `less than ${percent(0.001)}` : percent(cost)} in efficiency.
        </Note>
      )}
    </Stack>
  );
}

/** Says what a design with no spare setting cannot do. */
function ModelCheckNotice({ design }: { design: Allocation }): ReactElement | null {
  const { family, study = {} } = usePane().answers;
  const size = family?.names.length ?? 0;
  if (design.length > size || (design.length === size && has(study, "Rival"))) return null;
  return design.length < size ? (
    <Notice intent="warning">
      The plan has only {counted(design.length, "setting")} for {size} parameters, so the curve cannot be
      fitted from it. Add settings under “Check the model”, or aim for the whole curve too.
    </Notice>
  ) : (
    <Note>
      With only as many settings as parameters, the plan cannot reveal a wrong model. See “Check the model”.
    </Note>
  );
}
