import type { ReactElement } from "react";
import { readTheta } from "../../../functions/cells/theta";
import { useBind, usePane } from "../../context";
import { Choice } from "../../controls/Choice";
import { Entry } from "../../controls/Entry";
import { FromSelection } from "../../controls/FromSelection";
import { Columns } from "../../controls/layout";
import { ListEntry } from "../../controls/ListEntry";
import { Note } from "../../controls/text";
import { counted, listed, short } from "../../format";
import { shapeReader } from "../../maths/shape";
import { parameterText, withParameters, type PaneState } from "../../state/state";
import type { Family } from "../../study/curve";
import { joinedPilots, readPilot, type Pilot } from "../../study/pilot";

type Source = PaneState["guess"]["source"];

const SOURCES: readonly (readonly [Source, string])[] = [
  ["shape", "Shape"],
  ["parameters", "Parameters"],
  ["pilot", "Pilot data"],
];

/** The three ways to a best guess at the parameters. */
export function GuessFields(): ReactElement {
  const { state, store, study } = usePane();
  const bind = useBind("guess");
  const setParameters = useSetParameters();
  const { family, theta, pilot } = study;
  const { source } = state.guess;
  const reader = shapeReader(state.model.name);

  function choose(source: Source): void {
    // What a shape or a fit gave is a better start than empty fields.
    if (source === "parameters" && theta && family?.names.every((name) => parameterText(state, name) === ""))
      setParameters(
        family.names,
        theta.map((value) => short(value, 7)),
      );
    store.edit("guess", { source });
  }
  return (
    <>
      <Choice
        label="What do you know of it?"
        across
        options={SOURCES.filter(([option]) => option !== "shape" || reader)}
        value={source}
        onChange={choose}
      />
      {source === "shape" && reader && (
        <>
          <Columns least={84}>
            {reader.peaks && <Entry label="Peaks at" field="peakAt" {...bind("peakAt")} />}
            <Entry
              label={reader.peaks ? "Peak height" : "Levels off at"}
              field="height"
              {...bind("height")}
            />
            <Entry label="Half height at" field="halfAt" {...bind("halfAt")} />
          </Columns>
          <Note>
            {family && theta
              ? `That gives ${listed(family.names.map((name, j) => `${name}\u00a0=\u00a0${short(theta[j])}`))}.`
              : "Rough figures will do. The last is the setting at which the curve has risen to half its height."}
          </Note>
        </>
      )}
      {source === "parameters" && family && <ParameterFields family={family} />}
      {source === "pilot" && (
        <ListEntry
          label="Pilot data"
          field="pilot"
          rows={4}
          hint={pilot ? readAs(pilot) : "A column of settings, then one or more columns of responses."}
          joined={pilot && ((selected) => joinedPilots(pilot, readPilot(selected)))}
          {...bind("pilot")}
        />
      )}
    </>
  );
}

function useSetParameters(): (names: readonly string[], values: readonly string[]) => void {
  const { store } = usePane();
  return (names, values) =>
    store.change((state) => ({
      ...state,
      guess: {
        ...state.guess,
        parameters: withParameters(state.guess.parameters, state.model.name, names, values),
      },
    }));
}

function ParameterFields({ family: { model, names } }: { family: Family }): ReactElement {
  const { state } = usePane();
  const setParameters = useSetParameters();
  return (
    <>
      <Columns least={88}>
        {names.map((name) => (
          <Entry
            key={name}
            label={name}
            field="theta"
            part={name}
            value={parameterText(state, name)}
            onChange={(value) => setParameters([name], [value])}
          />
        ))}
      </Columns>
      <FromSelection
        what="parameters"
        onRead={(grid) => setParameters(names, readTheta(grid, model).values.map(String))}
      />
    </>
  );
}

/** Says how the data were read, so that a wrong reading is seen at once. */
function readAs({ settings, settingHeader, responseHeaders, ignored, blanks }: Pilot): string {
  const quoted = (headers: readonly string[]): string => listed(headers.map((header) => `“${header}”`));
  const named = responseHeaders.every(Boolean) && settingHeader !== "";
  const source = named ? `: ${quoted(responseHeaders)} against ${quoted([settingHeader])}` : "";
  const left = [
    ...(ignored.length > 0 ? [quoted(ignored)] : []),
    ...(blanks > 0 ? [counted(blanks, "blank")] : []),
  ];
  const read = `${counted(settings.length, "response")} at ${counted(new Set(settings).size, "setting")}${source}.`;
  return left.length > 0 ? `${read} Left out: ${left.join("; ")}.` : read;
}
