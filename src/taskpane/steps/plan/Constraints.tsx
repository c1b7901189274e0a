import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { isBlank } from "../../../functions/cells/number";
import { useFact, usePane } from "../../context";
import { NumberEntry } from "../../controls/Entry";
import { FactRows } from "../../controls/FactRows";
import { Fold } from "../../controls/Fold";
import { Buttons, Columns } from "../../controls/layout";
import { TableEntry } from "../../controls/TableEntry";
import { Note } from "../../controls/text";
import { counted, localMark, repeated } from "../../format";
import { merged, runsUnder, totalOf } from "../../input/allocation";
import { runsOf } from "../../input/measurements";
import { pastedFrom, readRows } from "../../input/tables";
import { attempt } from "../../messages/problems";
import { filledRows, has, rowsOf, type Keyword, type Row } from "../../state/facts";
import { NO_TABLE, type Pasted } from "../../state/state";

/** What the bench allows, what has been done, and runs that must be there. */
export function Constraints(): ReactElement {
  const { state, store, answers } = usePane();
  const fact = useFact();
  const { settings } = answers.labels;
  const inUse = (...keywords: Keyword[]): boolean => keywords.some((keyword) => has(state.study, keyword));
  const of = (label: string, k: number): string => (settings.length > 1 ? `${label} ${settings[k]}` : label);
  const done = runsUnder(state.study, "Existing", settings.length);
  const lowest = settings.map((_, k) => fact("Setting", k, 1).value ?? 0);
  const { pilot } = answers;
  return (
    <>
      <Fold
        title="Settings you can run"
        inUse={inUse("Step", "Allowed", "Repeats")}
        fields={["Digits", "Step", "Allowed", "Repeats"]}
      >
        <Columns least={84}>
          <NumberEntry label="Significant digits" placeholder="Any" {...fact("Digits")} />
          {settings.map((_, k) => (
            <NumberEntry
              key={k}
              label={settings.length > 1 ? of("Steps of", k) : "Or in steps of"}
              {...fact("Step", 0, k)}
            />
          ))}
        </Columns>
        <ListOfFacts keyword="Allowed" label="Or only these" hint="Such as the dilutions you have." />
        <NumberEntry label="Most runs at one setting" placeholder="No limit" {...fact("Repeats")} />
      </Fold>
      <Fold title="Controls and blanks" inUse={inUse("Required")} fields={["Required"]}>
        <FactRows keyword="Required" what="a control" fresh={[...lowest, 1]}>
          {(index, suffix) => (
            <Columns least={70}>
              {settings.map((_, k) => (
                <NumberEntry key={k} label={of(`Control${suffix} at`, k)} {...fact("Required", index, k)} />
              ))}
              <NumberEntry label={`Runs of control${suffix}`} {...fact("Required", index, settings.length)} />
            </Columns>
          )}
        </FactRows>
        <Note>They are always in the plan, and count among your new runs.</Note>
      </Fold>
      <Fold title="Runs already done" inUse={inUse("Existing")} fields={["Existing"]}>
        <ListOfFacts
          keyword="Existing"
          label="Settings already run"
          hint={
            done.length > 0
              ? `${counted(totalOf(done), "run")}: ${repeated(done)}`
              : "The new runs are placed to make the best of both."
          }
        />
        {pilot && (
          <Buttons>
            <Button
              size="small"
              onClick={() => store.editStudy((study) => ({ ...study, Existing: merged(runsOf(pilot.rows)) }))}
            >
              Use the runs of my data
            </Button>
          </Buttons>
        )}
      </Fold>
      <Fold title="Check the model" inUse={inUse("Checks")} fields={["Checks"]}>
        <Columns>
          <NumberEntry label="Extra settings" placeholder="0" {...fact("Checks")} />
          <NumberEntry label="Runs at each" placeholder="1" {...fact("Checks", 0, 1)} />
        </Columns>
        <Note>They go in the widest gaps along the curve, and come out of your new runs.</Note>
      </Fold>
    </>
  );
}

/** A list that the study keeps as rows. Text that cannot be read is kept in one cell, so that no plan ignores it. */
function ListOfFacts({
  keyword,
  label,
  hint,
}: {
  keyword: "Allowed" | "Existing";
  label: string;
  hint: string;
}): ReactElement {
  const { state, store, answers } = usePane();
  const { frame } = answers;
  const [typing, setTyping] = useState<{ pasted: Pasted; rows: readonly Row[] }>();
  const read = (pasted: Pasted): ReturnType<typeof attempt<Row[]>> =>
    attempt(keyword, () => (isBlank(pasted.text) ? [] : readRows(keyword, pasted, frame)));
  function shown(rows: readonly Row[]): Pasted {
    if (rows.length === 0) return NO_TABLE;
    if (rows.length === 1 && rows[0].length === 1 && typeof rows[0][0] === "string")
      return { text: rows[0][0], mark: localMark(), overrides: {} };
    if (keyword === "Existing") return pastedFrom([[...frame.settings, "Runs"], ...rows]);
    return pastedFrom(frame.settings.length > 1 ? [frame.settings, ...rows] : [rows.flat()]);
  }
  const value =
    typing?.rows === rowsOf(state.study, keyword) ? typing.pasted : shown(filledRows(state.study, keyword));
  function change(pasted: Pasted): void {
    const rows = read(pasted).value ?? [[pasted.text]];
    setTyping({ pasted, rows });
    store.editStudy((study) => ({ ...study, [keyword]: rows }));
  }
  const kind = keyword === "Allowed" ? "list" : "design";
  return (
    <TableEntry
      {...{ label, hint, kind, value }}
      generates={kind === "list"}
      onChange={change}
      error={read(value).problem?.message}
    />
  );
}
