import type { ReactElement } from "react";
import { usePane } from "../../context";
import { Fold } from "../../controls/Fold";
import { GroupFault } from "../../controls/Obstacle";
import { Note, Notice } from "../../controls/text";
import { listed } from "../../format";
import { BEST, CurvePlot } from "../../plots/CurvePlot";
import { AIMS, COMMON_AIMS } from "../../study/aim";
import { ModelCheckNotice } from "../ModelCheckNotice";
import { AimList } from "./AimList";
import { DoubtFields } from "./DoubtFields";
import { RobustnessPlot } from "./RobustnessPlot";

const COMMON = AIMS.filter(({ name }) => COMMON_AIMS.includes(name));
const OTHERS = AIMS.filter((aim) => !COMMON.includes(aim));

export function AimStep(): ReactElement {
  const { state, study } = usePane();
  const chosen = AIMS.filter(({ name }) => state.aim.criteria.includes(name));
  const withUnits = chosen.filter(({ dependsOnUnits }) => dependsOnUnits).map(({ name }) => name);
  const best = study.best.value;
  return (
    <>
      <AimList label="Aims" aims={COMMON} />
      <Note>
        {chosen.length > 1
          ? "With several aims, the design does as well as it can for the one that it serves worst."
          : "If unsure, keep the first. Tick several for one design that serves them all."}
      </Note>
      <GroupFault field="criterion" />
      {study.guess && <CurvePlot guess={study.guess} designs={[{ ...BEST, allocation: study.best.shown }]} />}
      {best && study.family && best.length < study.family.names.length && <ModelCheckNotice design={best} />}
      <Fold title="More aims" inUse={chosen.some((aim) => OTHERS.includes(aim))}>
        <AimList label="More aims" aims={OTHERS} />
        {withUnits.length > 0 && (
          <Notice intent="warning">
            {listed(withUnits)} {withUnits.length > 1 ? "depend" : "depends"} on the units of the parameters:
            in other units, the design changes. Use {withUnits.length > 1 ? "them" : "it"} only if these units
            matter to you.
          </Notice>
        )}
      </Fold>
      <Fold title="How sure are you of the curve?" inUse={state.doubt.kind !== "none"} fields={["doubt"]}>
        {chosen.length > 1 ? (
          <Notice intent="info">
            A design for several aims takes your guess as right. Tick one aim to allow for a wrong guess.
          </Notice>
        ) : (
          <DoubtFields />
        )}
        <RobustnessPlot />
      </Fold>
    </>
  );
}
