import type { ReactElement } from "react";
import { usePane } from "../context";
import { Notice } from "../controls/text";
import { counted } from "../format";
import type { Allocation } from "../study/question";

/** Says what a design with no spare setting cannot do. */
export function ModelCheckNotice({
  design,
  name = "The best design",
}: {
  design: Allocation;
  name?: string;
}): ReactElement | null {
  const { state, study } = usePane();
  const size = study.family?.names.length ?? 0;
  if (design.length > size) return null;
  const remedy = `Add settings under “Check the model”${state.step === "runs" ? "" : " on the Runs step"}`;
  return design.length < size ? (
    <Notice intent="warning">
      {name} has only {counted(design.length, "setting")} for {size} parameters, so the curve cannot be fitted
      from it. {remedy}, or aim for the whole curve too.
    </Notice>
  ) : (
    <Notice intent="info">
      {name} has only as many settings as the curve has parameters, so it cannot reveal a wrong model.{" "}
      {remedy}.
    </Notice>
  );
}
