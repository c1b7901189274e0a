import { Fragment, type ReactElement } from "react";
import { CRITERIA } from "../../../core/criteria";
import { useFact, usePane } from "../../context";
import { Entry, NumberEntry } from "../../controls/Entry";
import { FactRows } from "../../controls/FactRows";
import { Fold } from "../../controls/Fold";
import { Columns } from "../../controls/layout";
import { Note, Notice } from "../../controls/text";
import { Tick } from "../../controls/Tick";
import {
  aimsOf,
  aimWords,
  argumentsIn,
  criterionAim,
  filled,
  parameterAim,
  TEMPLATES,
  TURNING_MODELS,
  type Template,
} from "../../curves/aims";
import { lookOf } from "../../curves/gallery";
import { listed } from "../../format";
import { has, rowsOf, withAt, type Row } from "../../state/facts";
import { JudgeChoice } from "../JudgeChoice";

const RARE = CRITERIA.filter(({ name }) => ["E", "A", "I"].includes(name));

/** The rows of aims. With none the whole curve is the aim, and ticking another takes its place. */
function useAims(): { rows: readonly Row[]; set(rows: readonly Row[]): void } {
  const { state, store } = usePane();
  return { rows: rowsOf(state.study, "Aim"), set: (Aim) => store.editStudy((study) => ({ ...study, Aim })) };
}

export function Aims(): ReactElement {
  const { state, answers } = usePane();
  const fact = useFact();
  const { rows } = useAims();
  const { text = "", names = [] } = answers.family ?? {};
  const { guess } = answers;
  const lone = answers.labels.settings.length === 1;
  const templates = lone ? TEMPLATES : TEMPLATES.filter(({ asks }) => !asks);
  const quantities = [...names.map(parameterAim), ...(lookOf(text)?.quantities ?? [])];
  const aims = aimsOf(state.study);
  const sensible = {
    D: true,
    PEAK: lone && guess?.curve.peak(guess.limits[0]),
    D1: TURNING_MODELS.includes(text),
  };
  const common = Object.entries(sensible).flatMap(([aim, holds]) => (holds || aims.includes(aim) ? aim : []));
  const rare = RARE.map(({ name }) => criterionAim(name));
  const offered = (aim: string, index: number): boolean =>
    rows.findIndex(([other]) => other === aim) === index && [...common, ...quantities, ...rare].includes(aim);
  const templated = (index: number): boolean =>
    templates.some((template) => rows.findIndex(([aim]) => argumentsIn(String(aim), template)) === index);
  // A row that the user is typing has a third cell, so that it stays a field when its text is one of the ticks.
  const typed = (row: Row): boolean =>
    row.length > 2 || !(offered(String(row[0]), rows.indexOf(row)) || templated(rows.indexOf(row)));
  const withUnits = RARE.filter(
    ({ name, dependsOnUnits }) => dependsOnUnits && aims.includes(criterionAim(name)),
  ).map(({ name }) => name);
  return (
    <Fold title="What do you want to find out?" inUse={has(state.study, "Aim")} fields={["Aim", "Judge"]}>
      {common.map((aim) => (
        <AimTick key={aim} aim={aim} label={aimWords(aim, text)} />
      ))}
      <Columns least={84}>
        {quantities.map((aim) => (
          <AimTick key={aim} aim={aim} label={aim.replace(/^\((.*)\)$/, "$1")} />
        ))}
      </Columns>
      {templates.map((template) => (
        <TemplateFields key={template.name} template={template} />
      ))}
      {aims.length > 1 && <JudgeChoice />}
      <Fold title="More aims" inUse={rows.some((row) => typed(row) || rare.includes(String(row[0])))}>
        {RARE.map(({ name, aim }) => (
          <AimTick key={name} aim={criterionAim(name)} label={`${aim} (${name})`} />
        ))}
        {withUnits.length > 0 && (
          <Notice intent="warning">
            {listed(withUnits)} {withUnits.length > 1 ? "depend" : "depends"} on the units of the parameters:
            in other units, the plan changes.
          </Notice>
        )}
        <Note>
          An aim may be any formula in the parameters, or several wanted together, such as “
          {names.slice(0, 2).join(", ")}”.
        </Note>
        <FactRows keyword="Aim" what="an aim" fresh={["", null, null]} shows={typed}>
          {(index, suffix) => (
            <Columns least={70}>
              <Entry label={`Aim${suffix}`} {...fact("Aim", index)} />
              <NumberEntry label={`Weight${suffix}`} placeholder="1" {...fact("Aim", index, 1)} />
            </Columns>
          )}
        </FactRows>
      </Fold>
    </Fold>
  );
}

function AimTick({ aim, label }: { aim: string; label: string }): ReactElement {
  const { rows, set } = useAims();
  return (
    <Tick
      label={label}
      value={aimsOf(usePane().state.study).includes(aim)}
      onChange={(on) => set(on ? [...rows, [aim]] : rows.filter(([other]) => other !== aim))}
    />
  );
}

function TemplateFields({ template }: { template: Template }): ReactElement {
  const { rows, set } = useAims();
  const { settings } = usePane().answers.labels;
  const asks = template.asks ?? settings.map((name) => (settings.length > 1 ? `At ${name}` : "Predict at"));
  const index = rows.findIndex(([aim]) => argumentsIn(String(aim), template));
  const values = index < 0 ? undefined : argumentsIn(String(rows[index][0]), template);
  const blank = asks.map(() => null);
  const enter = (k: number, value: number | null): void =>
    set(
      rows.map((row, i) =>
        i === index ? withAt(row, 0, filled(template, withAt(values ?? blank, k, value))) : row,
      ),
    );
  return (
    <Fragment>
      <Tick
        label={template.words}
        value={index >= 0}
        onChange={(on) => set(on ? [...rows, [filled(template, blank)]] : rows.filter((_, i) => i !== index))}
      />
      {values && (
        <Columns least={70}>
          {asks.map((label, k) => (
            <NumberEntry
              key={k}
              label={label}
              hint={template.hint}
              value={values[k] ?? null}
              onChange={(value) => enter(k, typeof value === "number" ? value : null)}
            />
          ))}
        </Columns>
      )}
    </Fragment>
  );
}
