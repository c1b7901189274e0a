import type { Table } from "../../functions/cells/cell";
import { asColumn, withoutCautions, type Run } from "../calls/calls";
import { quantitiesOf } from "../curves/aims";
import { merged, runsUnder } from "../input/allocation";
import { pastedTable, runsOf, tableOf, type Measurement } from "../input/measurements";
import type { Labels } from "../curves/guess";
import { textsOf, type Facts } from "../state/facts";
import { BLANK, type PaneState } from "../state/state";
import {
  diagnose,
  fitOf,
  onData,
  rank,
  residualsOf,
  type Diagnosis,
  type Fit,
  type FitRequest,
  type Residual,
} from "./fit";
import { withFit, withoutDoubt } from "./fromFit";

/** What the measurements say. */
export interface Analysis {
  readonly fit: Fit;
  readonly diagnosis: Diagnosis;
  readonly residuals: readonly Residual[];
  /** As IQESTIMATE gives it. */
  readonly estimates: Table;
  /** IQRANK's rows for the model and its rivals, if it has any. */
  readonly ranking?: Table;
}

export async function analyse(
  { study, ...request }: FitRequest & { study: Facts },
  run: Run,
): Promise<Analysis> {
  const { names, text } = request.family;
  const rivals = textsOf(study, "Rival");
  return {
    fit: await fitOf(request, run),
    diagnosis: await diagnose(request, run),
    residuals: await residualsOf(request, run),
    estimates: withoutCautions(
      await run(onData("IQESTIMATE", request, asColumn(quantitiesOf(study, names)))),
    ),
    ranking: rivals.length > 0 ? await rank({ ...request, models: [text, ...rivals] }, run) : undefined,
  };
}

/**
 * A new study, which takes the fit as its guess and counts this round's runs as done. The study in the sheet
 * stays as it is, as the record of this round.
 */
export function nextRound(
  state: PaneState,
  fit: Fit,
  round: readonly Measurement[],
  labels: Labels,
): PaneState {
  const done = merged(runsUnder(state.study, "Existing", labels.settings.length), runsOf(round));
  const pilot = pastedTable(tableOf(fit.request.rows, labels), labels);
  const { seed } = state.bench;
  return {
    ...state,
    step: "plan",
    link: null,
    study: { ...withFit(withoutDoubt(state.study), fit), Existing: done },
    guess: { ...state.guess, source: "data", pilot, sureAsFit: false },
    bench: { ...state.bench, seed: typeof seed === "number" ? seed + 1 : seed },
    result: { ...BLANK.result, withPilot: true },
  };
}
