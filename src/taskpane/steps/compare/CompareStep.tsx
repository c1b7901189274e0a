import type { ReactElement } from "react";
import { useBind, usePane } from "../../context";
import { DataTable, formatted } from "../../controls/DataTable";
import { Entry } from "../../controls/Entry";
import { Fold } from "../../controls/Fold";
import { ListEntry } from "../../controls/ListEntry";
import { Pending } from "../../controls/Pending";
import { Note } from "../../controls/text";
import { counted, percent, repeated } from "../../format";
import { BEST, CurvePlot, OWN } from "../../plots/CurvePlot";
import { compare } from "../../study/compare";
import type { OwnDesign } from "../../study/own";
import { useReady } from "../../study/useStudy";
import { useTask } from "../../study/useTask";
import { ModelCheckNotice } from "../ModelCheckNotice";
import { useAimWords } from "../useAimWords";
import { SensitivityPlot } from "./SensitivityPlot";
import { Verdict } from "./Verdict";

function readAs({ allocation, runs }: OwnDesign): string {
  return `Read as ${runs ? counted(runs, "run") : "weights"}: ${repeated(allocation)}`;
}

export function CompareStep(): ReactElement {
  const { state, study, runner } = usePane();
  const bind = useBind("own");
  const words = useAimWords();
  const { own, guess, aim, best } = study;
  const input = useReady({ own, guess, aim });
  const comparison = useTask(runner, "design", input, (input, run) =>
    compare(input.own.allocation, input, run),
  );
  const weighted = own !== undefined && own.runs === undefined;
  return (
    <>
      <ListEntry
        label="Your settings"
        field="design"
        generates
        placeholder="Such as 1 2 4 8 16"
        hint={
          own ? readAs(own) : "A list, or two columns: settings and runs. With none in mind, skip this step."
        }
        {...bind("design")}
      />
      {state.own.design !== "" && !weighted && (
        <Entry label="Times you repeat it all" field="repeats" placeholder="1" {...bind("repeats")} />
      )}
      <Verdict />
      {guess && (
        <CurvePlot
          guess={guess}
          designs={[
            { ...BEST, allocation: best.value },
            { ...OWN, allocation: own?.allocation },
          ]}
        />
      )}
      <Pending
        task={comparison}
        doing="Judging your design"
        quiet={!best.value || !!study.ownEfficiency.problem}
      >
        {({ efficiencies }) => (
          <DataTable
            label="Your design under each aim"
            rows={[
              ["Your design, if the aim were", "Efficiency"],
              ...efficiencies.map(({ criterion, efficiency }) =>
                [`${words(criterion)} (${criterion})`, percent(efficiency)].map((text) =>
                  aim?.criteria.includes(criterion) ? <strong>{text}</strong> : text,
                ),
              ),
            ]}
          />
        )}
      </Pending>
      {best.value && <ModelCheckNotice design={best.value} />}
      {comparison.shown && (
        <Fold title="Every design under every aim">
          <Note>Efficiency in percent. Each row is a design, and each column an aim.</Note>
          <DataTable
            label="Comparison"
            rows={formatted(comparison.shown.table, (value) => (100 * value).toFixed(1))}
          />
        </Fold>
      )}
      {own && (
        <Fold title="Where another run would help most">
          <SensitivityPlot />
        </Fold>
      )}
    </>
  );
}
