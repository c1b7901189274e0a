import { Button } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { domainAround, intervalsOf, pointOf } from "../../../core/points";
import { nextRound, rivalryText, type Analysis } from "../../answers/result";
import { reportSheet } from "../../block/reportSheet";
import { usePane } from "../../context";
import { DataTable, formatted } from "../../controls/DataTable";
import { InsertButton } from "../../controls/InsertButton";
import { Note, Paragraph } from "../../controls/text";
import { aimWords } from "../../curves/aims";
import { lookOf } from "../../curves/gallery";
import { percent, short } from "../../format";
import type { Measurement } from "../../input/measurements";
import { CurvePlot, DATA, LEFT_OUT } from "../../plots/CurvePlot";
import { FitDetails, Verdict } from "../FitDetails";

interface Props {
  readonly analysis: Analysis;
  /** This round's responses in the fit; undefined while the analysis is that of other data. */
  readonly round?: readonly Measurement[];
  readonly leftOut: readonly Measurement[];
  /** True where the round is already counted among the runs done. */
  readonly isRepeat: boolean;
  /** The flagged points. */
  readonly children: ReactNode;
}

/** The fit over the data, the verdict, the aims with their limits, and what to do next. */
export function Findings({ analysis, round, leftOut, isRepeat, children }: Props): ReactElement {
  const { state, store, workbook, answers } = usePane();
  const { labels } = answers;
  const { fit, diagnosis, estimates, ranking } = analysis;
  const { rows, family } = fit.request;
  const limits = intervalsOf(domainAround([...rows, ...leftOut].map(({ settings }) => pointOf(settings))));
  const guess = { curve: family.model.curve(fit.theta), limits };
  const losesPilot = answers.pilot !== undefined && !state.result.withPilot;
  const build =
    round &&
    (() => ({ block: reportSheet({ analysis, guess, labels, leftOut, chart: workbook.drawsCharts }) }));
  const estimated = estimates
    .slice(1)
    .map(([quantity, value, , lower, upper]) => [
      aimWords(String(quantity), "", family.names),
      value,
      lower,
      upper,
    ]);
  return (
    <>
      {limits.length === labels.settings.length && (
        <CurvePlot
          guess={guess}
          what="fitted"
          data={[
            { ...DATA, rows },
            { ...LEFT_OUT, rows: leftOut },
          ]}
        />
      )}
      <Verdict {...diagnosis} />
      {children}
      <DataTable
        label="Estimates"
        rows={[["Quantity", "Estimate", "Lower 95%", "Upper 95%"], ...formatted(estimated)]}
      />
      {ranking && (
        <>
          <DataTable
            label="The model and its rivals"
            rows={[
              ["Model", "ΔAICc", "Support"],
              ...ranking.map(([model, behind, weight, note]) => [
                lookOf(String(model))?.title ?? model,
                typeof behind === "number" ? short(behind, 3) : note,
                typeof weight === "number" ? percent(weight, 0) : "",
              ]),
            ]}
          />
          <Paragraph>{rivalryText(ranking)}</Paragraph>
          <Note>Support is the Akaike weight among these models.</Note>
        </>
      )}
      <InsertButton build={build}>Insert the report</InsertButton>
      <Button
        disabledFocusable={!round || isRepeat}
        onClick={() => round && store.replace(nextRound(state, fit, round, labels), losesPilot)}
      >
        Plan the next round
      </Button>
      <Note>The next round takes this fit as its guess, and counts these runs as done.</Note>
      <FitDetails {...analysis} />
    </>
  );
}
