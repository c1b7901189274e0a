import { Link } from "@fluentui/react-components";
import { useEffect, useMemo, type ReactElement } from "react";
import { diagnose, rank, residualsOf, type Fit } from "../../answers/fit";
import type { Run } from "../../calls/calls";
import { useTask } from "../../calls/useTask";
import { useBind, useFaults, usePane } from "../../context";
import { Cautions } from "../../controls/Cautions";
import { DataTable } from "../../controls/DataTable";
import { Fold } from "../../controls/Fold";
import { selection } from "../../controls/FromSelection";
import { Pending } from "../../controls/Pending";
import { Note } from "../../controls/text";
import { lookOf } from "../../curves/gallery";
import { percent } from "../../format";
import { pastedFrom } from "../../input/tables";
import { withModel } from "../../state/changeModel";
import { withHeaders } from "../../state/edits";
import { valueOf } from "../../state/facts";
import { DataEntry } from "../DataEntry";
import { FitDetails, Verdict } from "../FitDetails";

async function judge(fit: Fit, run: Run): Promise<Parameters<typeof FitDetails>[0]> {
  return { fit, diagnosis: await diagnose(fit.request, run), residuals: await residualsOf(fit.request, run) };
}

/** Earlier data, the verdict on their fit, and the models that fit them. */
export function PilotFields(): ReactElement {
  const { store, runner, answers } = usePane();
  const { pilot, fit } = answers;
  const pasted = useBind("guess")("pilot");
  const [fault] = useFaults("pilot");
  const judged = useTask(runner, "pilot", fit.value, judge);
  useEffect(() => {
    const { study } = store.snapshot().state ?? {};
    if (study && pilot && withHeaders(study, pilot.headers) !== study)
      store.editStudy(() => withHeaders(study, pilot.headers));
  }, [pilot?.headers.settings.join(), pilot?.headers.response]);
  return (
    <>
      <DataEntry
        label="Earlier data"
        {...pasted}
        data={pilot}
        error={pilot ? undefined : fault?.message}
        hint="A column for each setting, then one or more columns of responses."
        sources={[selection("earlier data", (grid) => pasted.onChange(pastedFrom(grid)))]}
      />
      <Cautions of={[fit]} />
      <Pending task={judged} doing="Judging the fit">
        {({ diagnosis }) => <Verdict {...diagnosis} />}
      </Pending>
      {pilot && (
        <Fold title="Models that fit" inUse>
          <Ranking />
        </Fold>
      )}
      {judged.value && <FitDetails {...judged.value} />}
    </>
  );
}

const MOST_OFFERED = 5;

function Ranking(): ReactElement {
  const { state, store, runner, answers } = usePane();
  const { pilot, family } = answers;
  const variance = valueOf(state.study, "Noise") ?? "constant";
  const request = useMemo(
    () => pilot && family && { rows: pilot.rows, family, variance },
    [pilot, family?.axes.join(), variance],
  );
  return (
    <Pending task={useTask(runner, "pilot", request, rank)} doing="Trying models">
      {(ranking) => (
        <>
          <DataTable
            label="Models that fit"
            rows={[
              ["Model", "Support"],
              ...ranking
                .filter(([, , weight]) => typeof weight === "number")
                .slice(0, MOST_OFFERED)
                .map(([text, , weight]) => {
                  const title = lookOf(String(text))?.title ?? text;
                  const use = (): void =>
                    store.change((state) =>
                      withModel({ ...state, guess: { ...state.guess, look: "" } }, String(text)),
                    );
                  return [
                    text === family?.text ? (
                      <strong>{title} (in use)</strong>
                    ) : (
                      <Link onClick={use}>{title}</Link>
                    ),
                    percent(Number(weight), 0),
                  ];
                }),
            ]}
          />
          <Note>Support is the Akaike weight among the models tried. Choose one to use it.</Note>
        </>
      )}
    </Pending>
  );
}
