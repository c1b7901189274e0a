import type { ReactElement } from "react";
import { studySheet } from "../../block/studySheet";
import { useBind, usePane } from "../../context";
import { Menu } from "../../controls/Choice";
import { InsertButton } from "../../controls/InsertButton";
import { Columns } from "../../controls/layout";
import type { Job } from "../../controls/useInsert";
import { stated } from "../../state/edits";
import { moved } from "../../workbook/block";

/** Puts the study and its plan in the sheet. From then on the pane edits that block. */
export function InsertStudy(): ReactElement {
  const { state, answers, workbook, store, sync } = usePane();
  const bind = useBind("insert");
  const { live, destination } = state.insert;
  const { family, guess, labels, own, ownWorth } = answers;
  const [design, worth] = [answers.plan.value, answers.worth.value];
  const ready = answers.study && family && guess && design && worth && ownWorth.status !== "working";

  function build(): Job {
    if (!ready) throw new Error("There is no plan yet.");
    const study = stated(state.study, family, labels);
    const { block, studyArea } = studySheet({
      ...{ study, family, guess, labels, live, fit: answers.fit.value, chart: workbook.drawsCharts },
      plan: { design, table: worth.table },
      own: own && ownWorth.value && { design: own, table: ownWorth.value.table },
    });
    return {
      block,
      after({ sheetId, row, column }) {
        if (!live) return;
        store.editStudy((now) => stated(now, family, labels));
        sync.linkTo({ ...moved(studyArea, { row, column }), sheetId }, study);
      },
    };
  }
  return (
    <>
      <InsertButton build={ready ? build : undefined} atSelection={destination === "selection"}>
        Insert the study
      </InsertButton>
      <Columns>
        <Menu
          label="As"
          options={[
            ["live", "Live formulas"],
            ["values", "Values, for colleagues without IQDesign"],
          ]}
          value={live ? "live" : "values"}
          onChange={(form) => bind("live").onChange(form === "live")}
        />
        <Menu
          label="Where"
          options={[
            ["newSheet", "On a new sheet"],
            ["selection", "At the selected cell"],
          ]}
          {...bind("destination")}
        />
      </Columns>
    </>
  );
}
