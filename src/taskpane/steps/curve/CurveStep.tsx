import type { ReactElement } from "react";
import { useBind, usePane } from "../../context";
import { Entry } from "../../controls/Entry";
import { Fold } from "../../controls/Fold";
import { Columns } from "../../controls/layout";
import { GroupFault } from "../../controls/Obstacle";
import { Examples } from "./Examples";
import { FitReport } from "./FitReport";
import { GuessFields } from "./GuessFields";
import { Limits } from "./Limits";
import { ModelFields } from "./ModelFields";
import { NoiseFields } from "./NoiseFields";
import { Preview } from "./Preview";

export function CurveStep(): ReactElement {
  const { state, study } = usePane();
  const { labels } = study;
  const bind = useBind("labels");
  return (
    <>
      <Examples />
      <Preview />
      <ModelFields />
      <GuessFields />
      <GroupFault field="theta" />
      <Limits />
      <FitReport />
      <Fold title="Noise" inUse={state.model.variance !== "0"} fields={["variance"]}>
        <NoiseFields />
      </Fold>
      <Fold title="Names and units">
        <Columns>
          <Entry label="What you set" placeholder={labels.setting} {...bind("setting")} />
          <Entry label="What you measure" placeholder={labels.response} {...bind("response")} />
        </Columns>
      </Fold>
    </>
  );
}
