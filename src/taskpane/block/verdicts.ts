import { compare } from "../study/compare";
import { powerCall, precisionCall, type Plan } from "../study/plan";
import { problemCall } from "../study/question";
import type { Bands } from "./contents";
import type { Listed } from "./designs";
import type { Stated, StatedBench } from "./inputs";
import { LOOKS } from "./page";
import { cellOf, literal, placed } from "./source";

interface Judged {
  readonly inputs: Stated;
  readonly bench: StatedBench;
  readonly runs: Listed;
  readonly own?: Listed;
}

/** What the runs and the user's own design are worth. */
export async function writeVerdicts(
  plan: Plan,
  { inputs, bench, runs, own }: Judged,
  bands: Bands,
): Promise<void> {
  const { question } = plan.request;
  const { criteria } = question.aim;
  const band = bands.inputs;
  const alpha =
    plan.power === undefined
      ? undefined
      : band.input("Significance level", plan.request.bench.alpha, { numberFormat: "0.0#%" });

  band.heading("Results at these parameters");
  for (const [name, design] of [["the runs", runs] as const, ["your design", own] as const]) {
    if (!design) continue;
    for (const [i, one] of criteria.entries()) {
      const criterion = placed(cellOf(inputs.criterion.area, i), one);
      const label = `Efficiency of ${name}${criteria.length > 1 ? `, aim ${i + 1}` : ""}`;
      await band.result(label, problemCall("IQEFFICIENCY", design, { ...inputs, criterion }), LOOKS.percent);
    }
  }
  if (bench.sigma && alpha)
    await band.result("Power for the last term", powerCall(runs, bench.sigma, alpha, inputs), LOOKS.percent);

  if (bench.sigma && plan.precision) {
    bands.reports.heading("Precision to expect from the runs");
    await bands.reports.report(precisionCall(runs, bench.sigma, inputs));
  }
  if (own) {
    const { efficiencies } = await compare(own.allocation, question, band.page.run);
    const criterion = literal(efficiencies.map((one) => one.criterion).join(", "));
    bands.reports.heading("Efficiency of each design (rows) under each aim (columns)");
    await bands.reports.report(problemCall("IQCOMPARE", own, { ...inputs, criterion }), LOOKS.percent);
  }
}
