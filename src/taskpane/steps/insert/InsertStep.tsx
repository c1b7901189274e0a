import { Button, Checkbox } from "@fluentui/react-components";
import { useRef, type ReactElement } from "react";
import { useBind, usePane } from "../../context";
import { Choice } from "../../controls/Choice";
import { Entry } from "../../controls/Entry";
import { Fold } from "../../controls/Fold";
import { Stack } from "../../controls/layout";
import { Obstacle } from "../../controls/Obstacle";
import { Progress } from "../../controls/Pending";
import { Note, Paragraph } from "../../controls/text";
import { counted, repeated } from "../../format";
import { attempt } from "../../study/problems";
import { totalOf } from "../../study/question";
import { wholeNumber } from "../../study/typed";
import { InsertionNotice } from "./InsertionNotice";
import { UnusedEntries } from "./UnusedEntries";
import { useInsert } from "./useInsert";

const LARGEST_SEED = 1_000_000;

export function InsertStep(): ReactElement {
  const { state, study, workbook } = usePane();
  const bind = useBind("insert");
  const { insertion, start, answer } = useInsert();
  const button = useRef<HTMLButtonElement>(null);
  const { live, runSheet } = state.insert;
  const { labels, own, fit, problems } = study;
  const plan = study.plan.value;
  const seed = attempt("seed", () =>
    runSheet ? wholeNumber("seed", state.insert.seed, 1, LARGEST_SEED) : undefined,
  );
  const ready = plan && problems.length === 0 && !seed.problem && insertion.kind !== "working";

  return (
    <>
      <Stack busy={study.plan.status === "working"}>
        <Progress task={study.plan} doing="Placing the runs" />
        {problems.length > 0 && <Obstacle problem={problems[0]} lead="Nothing can be inserted yet." />}
        {plan && problems.length === 0 && (
          <Paragraph>
            <strong>{counted(totalOf(plan.toDo), "run")}:</strong> {repeated(plan.toDo)}
          </Paragraph>
        )}
        {plan && <UnusedEntries question={plan.request.question} />}
      </Stack>
      <Choice
        label="Insert as"
        options={[
          ["live", "Live formulas that follow the inputs"],
          ["values", "Values, for colleagues without IQDesign"],
        ]}
        value={live ? "live" : "values"}
        onChange={(form) => bind("live").onChange(form === "live")}
      />
      <Choice
        label="Where"
        options={[
          ["newSheet", "On a new sheet"],
          ["selection", "At the selected cell"],
        ]}
        {...bind("destination")}
      />
      <Checkbox
        style={{ marginLeft: -8 }}
        label="With a run sheet: the runs in random order, and a column for the responses"
        checked={runSheet}
        onChange={() => bind("runSheet").onChange(!runSheet)}
      />
      <Button
        ref={button}
        appearance="primary"
        disabledFocusable={!ready}
        onClick={() =>
          plan &&
          start({ plan, labels, own, fit: fit.value, live, seed: seed.value, chart: workbook.drawsCharts })
        }
      >
        Insert
      </Button>
      <InsertionNotice
        insertion={insertion}
        onAnswer={(replace) => {
          button.current?.focus();
          answer(replace);
        }}
      />
      {insertion.kind === "done" && runSheet && (
        <Note>
          For the next round, fill in the responses and select the run sheet. Then take it as pilot data on
          the Curve step.
        </Note>
      )}
      {!workbook.drawsCharts && <Note>In Excel, a chart of the curve and the design is inserted too.</Note>}
      {runSheet && (
        <Fold title="Order of the runs" inUse={seed.problem !== undefined}>
          <Entry
            label="Seed"
            hint="Another number gives another order."
            error={seed.problem?.message}
            {...bind("seed")}
          />
        </Fold>
      )}
    </>
  );
}
