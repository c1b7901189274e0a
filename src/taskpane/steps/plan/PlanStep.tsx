import type { ReactElement } from "react";
import { Fold } from "../../controls/Fold";
import { Aims } from "./Aims";
import { Constraints } from "./Constraints";
import { InsertStudy } from "./InsertStudy";
import { PlanReport } from "./PlanReport";
import { Precision } from "./Precision";
import { Rivals } from "./Rivals";
import { RobustnessPlot } from "./RobustnessPlot";
import { Size } from "./Size";

export function PlanStep(): ReactElement {
  return (
    <>
      <Size />
      <PlanReport />
      <InsertStudy />
      <Aims />
      <Rivals />
      <Constraints />
      <Precision />
      <Fold title="If the guess is wrong">
        <RobustnessPlot />
      </Fold>
    </>
  );
}
