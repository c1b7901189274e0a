import type { Table } from "../../functions/cells/cell";
import { asColumn, withoutCautions, type Run } from "../calls/calls";
import { quantitiesOf } from "../curves/aims";
import { lookOf } from "../curves/gallery";
import { listed } from "../format";
import { merged, runsUnder } from "../input/allocation";
import { pastedTable, runsOf, tableOf, type Measurement } from "../input/measurements";
import type { Labels } from "../curves/guess";
import { has, textsOf, type Facts } from "../state/facts";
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

/** Whoever fits a mixed inhibitor wants to know whether one of these would do. */
const PURE_MECHANISMS = ["COMPETITIVE", "UNCOMPETITIVE", "NONCOMPETITIVE"];

export async function analyse(
  { study, ...request }: FitRequest & { study: Facts },
  run: Run,
): Promise<Analysis> {
  const { names, text } = request.family;
  const rivals = has(study, "Rival") || text !== "MIXED" ? textsOf(study, "Rival") : PURE_MECHANISMS;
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

/** A model this far behind in AICc has under 1% of the leader's support. */
const RULED_OUT = 10;

/** What IQRANK's rows say, in a sentence. */
export function rivalryText(ranking: Table): string {
  const titles = (pick: (behind: number) => boolean): string[] =>
    ranking.flatMap(([model, behind]) =>
      typeof behind === "number" && pick(behind) ? `“${lookOf(String(model))?.title ?? model}”` : [],
    );
  const [[best, ...open], out] = [
    titles((behind) => behind <= RULED_OUT),
    titles((behind) => behind > RULED_OUT),
  ];
  return [
    best && `${best} fits best.`,
    out.length > 0 && `The data rule out ${listed(out)}.`,
    open.length > 0 && `The data do not rule out ${listed(open)}.`,
  ]
    .filter(Boolean)
    .join(" ");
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
    result: { ...BLANK.result, withPilot: true, lessBlank: state.result.lessBlank },
  };
}
