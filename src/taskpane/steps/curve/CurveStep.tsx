import type { ReactElement } from "react";
import { usePane } from "../../context";
import { modelText } from "../../curves/guess";
import { Doubt } from "./Doubt";
import { Examples } from "./Examples";
import { Gallery } from "./Gallery";
import { GuessFields } from "./GuessFields";
import { Limits, Names } from "./Limits";
import { ModelText } from "./ModelText";
import { NoiseFields } from "./NoiseFields";
import { Preview } from "./Preview";

export function CurveStep(): ReactElement {
  const { state } = usePane();
  const begun = state.study.Model !== undefined || modelText(state.study) !== "";
  return (
    <>
      <Examples />
      <Gallery />
      {begun && (
        <>
          <Preview />
          <GuessFields />
          <Limits />
          <Doubt />
          <Names />
          <NoiseFields />
          <ModelText />
        </>
      )}
    </>
  );
}
