import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useBind, usePane } from "../../context";
import { Entry } from "../../controls/Entry";
import { Buttons, Columns } from "../../controls/layout";
import { short } from "../../format";
import { rangeOf } from "../../study/pilot";

export function Limits(): ReactElement {
  const { store, study } = usePane();
  const bind = useBind("interval");
  const [lower, upper] = study.pilot ? rangeOf(study.pilot) : [0, 0];
  const offered = lower < upper && (study.interval?.lower !== lower || study.interval.upper !== upper);
  return (
    <>
      <Columns>
        <Entry label="Lowest setting" field="lower" placeholder="0" {...bind("lower")} />
        <Entry label="Highest setting" field="upper" placeholder="No limit" {...bind("upper")} />
      </Columns>
      {offered && (
        <Buttons>
          <Button
            size="small"
            onClick={() => store.edit("interval", { lower: String(lower), upper: String(upper) })}
          >
            Use the pilot's range, {short(lower)} to {short(upper)}
          </Button>
        </Buttons>
      )}
    </>
  );
}
