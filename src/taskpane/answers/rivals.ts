import { pointOf } from "../../core/points";
import { unlessRefused, type Run } from "../calls/calls";
import { readFamily } from "../curves/guess";
import { amountOf, inWholeRuns, placeOf } from "../input/allocation";
import type { OtherCurve } from "../plots/CurvePlot";
import { rowsOf, textsOf, valueOf } from "../state/facts";
import type { Judged } from "./compare";
import { fitOf } from "./fit";

/** Shares are drawn as so many runs. */
const NOMINAL_RUNS = 100;

/** Each rival as IQFIT would fit it to the plan's runs, if the guess were right and there were no noise. */
export async function closestRivals({ design, study, guess }: Judged, run: Run): Promise<OtherCurve[]> {
  const rows = design.flatMap((row) => {
    const [settings, runs] = [placeOf(row), amountOf(row) * (inWholeRuns(design) ? 1 : NOMINAL_RUNS)];
    const exact = { settings, response: guess.curve.mean(pointOf(settings)) };
    return Array.from({ length: Math.ceil(runs) }, () => exact);
  });
  const variance = valueOf(study, "Noise");
  const curves: OtherCurve[] = [];
  for (const text of textsOf(study, "Rival")) {
    const family = readFamily({ Model: [[text]], Setting: rowsOf(study, "Setting") });
    const fit = await unlessRefused(
      fitOf({ rows, family, variance: variance === "binomial" ? null : variance }, run),
    );
    if (fit) curves.push({ name: `Rival: ${family.model.name}`, curve: family.model.curve(fit.theta) });
  }
  return curves;
}
