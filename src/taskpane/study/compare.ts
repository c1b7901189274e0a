import type { Table } from "../../functions/cells/cell";
import { AIMS, type Aim } from "./aim";
import { asTable, unlessRefused, type Run } from "./calls";
import { designCells, efficiencyOf, inputsOf, problemCall, type Allocation, type Question } from "./question";

export interface Comparison {
  /** The design's efficiency under each criterion that makes sense for this curve. */
  readonly efficiencies: readonly { readonly criterion: string; readonly efficiency: number }[];
  /** As IQCOMPARE gives it. */
  readonly table: Table;
}

function candidates({ targetKind }: Aim): string[] {
  return AIMS.filter(({ target }) => !target || target.kind === targetKind).map(({ name }) => name);
}

export async function compare(
  design: Allocation,
  question: Pick<Question, "guess" | "aim">,
  run: Run,
): Promise<Comparison> {
  const inputs = inputsOf(question);
  const efficiencies = [];
  for (const criterion of candidates(question.aim)) {
    const work = efficiencyOf(design, { ...inputs, criterion }, run);
    const efficiency = await (question.aim.criteria.includes(criterion) ? work : unlessRefused(work));
    if (efficiency !== undefined) efficiencies.push({ criterion, efficiency });
  }
  const criterion = efficiencies.map((one) => one.criterion);
  const table = asTable(await run(problemCall("IQCOMPARE", designCells(design), { ...inputs, criterion })));
  return { efficiencies, table };
}
