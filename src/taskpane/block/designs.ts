import { Call } from "../study/calls";
import type { OwnDesign } from "../study/own";
import type { Plan } from "../study/plan";
import {
  designCall,
  designCells,
  merged,
  methodOf,
  problemCall,
  totalOf,
  type Allocation,
  type Method,
} from "../study/question";
import type { Area } from "../workbook/block";
import type { Stated, StatedBench } from "./inputs";
import { LOOKS, type Band } from "./page";
import { columnOf, formula, placed, type Placed, type Source } from "./source";

/** A design in the block. Its area has no header, since a user's name for the setting could read as a number. */
export interface Listed extends Placed {
  readonly allocation: Allocation;
}

const TITLES: Record<Method, string> = {
  local: "Best design",
  compound: "Best for all the aims",
  maximin: "Best in the worst case",
  average: "Best on average",
  scenarios: "Best on average",
};

/** Rows for a design that has so many settings now. */
function roomFor(settings: number): number {
  return Math.max(10, 2 * settings);
}

function listed(area: Area, allocation: Allocation): Listed {
  return { ...placed(area, designCells(allocation)), allocation };
}

export async function writeBest(
  { request }: Plan,
  inputs: Stated,
  setting: string,
  band: Band,
): Promise<Listed> {
  const method = methodOf(request.question);
  band.heading(TITLES[method], setting, "Share of runs");
  const { area } = await band.spill(designCall(method, inputs), roomFor(request.best.length));
  band.page.format(columnOf(area, 1), LOOKS.percent);
  band.endRoom();
  return listed(area, request.best);
}

/** No function moves a compound or robust design to allowed settings, so those runs are written as values. */
export function runsFollow({ request }: Plan): boolean {
  return methodOf(request.question) === "local" || !request.bench.allowed;
}

export function hasFixedRuns({ request, checks }: Plan): boolean {
  return request.bench.existing.length + checks.length > 0;
}

/** Earlier runs, then checks, then the rest, so that one range holds every run of the study. */
export async function writeRuns(
  plan: Plan,
  { inputs, bench, best }: { inputs: Stated; bench: StatedBench; best: Listed },
  setting: string,
  band: Band,
): Promise<Listed> {
  const { page } = band;
  const { request, checks, aimed, toDo } = plan;
  const { existing, allowed, maxRepeats } = request.bench;
  band.heading(existing.length > 0 ? "Runs done and to do" : "Runs to do", setting, "Runs");
  const top = { row: band.row, column: band.column, columns: 2 };
  const writeFixed = (runs: Allocation, remark: string): Area | undefined => {
    if (runs.length === 0) return undefined;
    const area = band.put(runs, runsFollow(plan) ? page.inputLook : undefined);
    page.write(
      area.row,
      area.column + 2,
      runs.map(() => [remark]),
      LOOKS.note,
    );
    return area;
  };
  writeFixed(existing, "done");
  const checkArea = writeFixed(checks, "check");
  // A lone row of two numbers would be read as two settings, so an empty one follows it.
  if (band.row === top.row + 1 && page.live) band.row += 1;
  const fixedArea = { ...top, rows: band.row - top.row };

  const free: Source = checkArea
    ? { formula: formula`${bench.runs.area}-SUM(${columnOf(checkArea, 1)})`, cells: totalOf(aimed) }
    : bench.runs;
  if (!runsFollow(plan)) band.put(aimed);
  else if (methodOf(request.question) !== "local")
    await band.spill(new Call("IQROUND", [best, free]), best.area.rows);
  else {
    const fixed = hasFixedRuns(plan) ? listed(fixedArea, merged(existing, checks)) : undefined;
    const room = Math.max(roomFor(aimed.length), allowed && maxRepeats ? allowed.length : 0);
    await band.spill(problemCall("IQEXACT", free, inputs, bench.allowed, fixed, bench.maxRepeats), room);
  }
  band.row = Math.max(band.row, top.row + 2);
  const area = { ...top, rows: band.row - top.row };
  if (runsFollow(plan)) band.endRoom();
  else if (page.live) band.note("Fixed values, at allowed settings");
  return listed(area, merged(existing, toDo));
}

const SPARE_ROWS = 5;

export function writeOwn({ allocation, runs }: OwnDesign, setting: string, band: Band): Listed {
  band.heading("Your design", setting, runs ? "Runs" : "Share of runs");
  const spare = Array.from({ length: band.page.live ? SPARE_ROWS : 0 }, () => [null, null]);
  const area = band.put([...allocation, ...spare], band.page.inputLook);
  if (!runs) band.page.format(columnOf(area, 1), LOOKS.percent);
  return listed(area, allocation);
}
