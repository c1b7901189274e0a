import type { ReactElement } from "react";
import { useFact, usePane } from "../../context";
import { Entry, NumberEntry } from "../../controls/Entry";
import { Fold } from "../../controls/Fold";
import { Columns } from "../../controls/layout";
import { withLimit } from "../../state/edits";
import { withValue, valueOf } from "../../state/facts";
import { BeyondData } from "../BeyondData";

/** The settings that can be run. */
export function Limits(): ReactElement {
  const { store, answers } = usePane();
  const fact = useFact();
  const { settings } = answers.labels;
  return (
    <>
      {settings.map((name, k) => (
        <Columns key={k}>
          {["Lowest", "Highest"].map((end, side) => (
            <NumberEntry
              key={end}
              label={`${end} ${settings.length > 1 ? name : "setting"}`}
              placeholder={side === 0 ? "0" : settings.length > 1 ? undefined : "No limit"}
              {...fact("Setting", k, side + 1)}
              onChange={(value) =>
                store.editStudy((study) =>
                  withLimit(
                    withValue(study, "Setting", k, 0, valueOf(study, "Setting", k) || name),
                    k,
                    side + 1,
                    value,
                  ),
                )
              }
            />
          ))}
        </Columns>
      ))}
      <BeyondData />
    </>
  );
}

export function Names(): ReactElement {
  const fact = useFact();
  const { settings } = usePane().answers.labels;
  return (
    <Fold title="Names and units">
      <Columns>
        {settings.map((_, k) => (
          <Entry key={k} label={k > 0 ? `Setting ${k + 1}` : "What you set"} {...fact("Setting", k)} />
        ))}
        <Entry label="What you measure" placeholder="Response" {...fact("Response")} />
      </Columns>
    </Fold>
  );
}
