import { spaced } from "../maths/spacing";
import { viewOf } from "../maths/view";
import { Call } from "../study/calls";
import { asColumn } from "../study/fit";
import { settingsOf } from "../study/question";
import { LIGHT } from "../palette";
import type { Area, BlockChart, ChartSeries, Content } from "../workbook/block";
import type { Contents } from "./contents";
import type { Listed } from "./designs";
import type { Stated } from "./inputs";
import { Band } from "./page";
import { cellOf, columnOf, formula, placed } from "./source";

const CURVE_POINTS = 61;

/** A longer design would only thicken the curve. */
const MOST_MARKS = 200;

interface Charted {
  readonly inputs: Stated;
  readonly best: Listed;
  readonly own?: Listed;
}

/** Writes the chart's data to `band`, and describes a chart of it that covers `area`. */
export async function writeChart(
  { plan, labels }: Contents,
  { inputs, best, own }: Charted,
  band: Band,
  area: Area,
): Promise<BlockChart> {
  const { page } = band;
  const { guess } = plan.request.question;
  const marked = own && own.allocation.length <= MOST_MARKS ? own : undefined;
  const { from, to, log } = viewOf(guess, settingsOf([...best.allocation, ...(marked?.allocation ?? [])]));

  /** `contents` is given the area that it will fill. */
  async function series(
    look: Omit<ChartSeries, "x" | "y">,
    settings: number[],
    contents: (x: Area) => Content[],
  ): Promise<ChartSeries> {
    band.heading(`Chart: ${look.name.toLowerCase()}`, labels.setting, labels.response);
    const first = { row: band.row, column: band.column, rows: 1, columns: 1 };
    const x = band.put(page.live ? contents(first).map((content) => [content]) : asColumn(settings));
    const call = new Call("IQPREDICT", [placed(x, asColumn(settings)), inputs.theta, inputs.model]);
    const { area: y } = await new Band(page, x.column + 1, x.row).spill(call, x.rows);
    return { ...look, x, y };
  }

  /** The curve's ends follow the limits. MAX passes over the text "Inf". */
  const curveCells = (first: Area): Content[] => {
    const last = cellOf(first, CURVE_POINTS - 1);
    const steps = CURVE_POINTS - 1;
    const end = formula`${inputs.upper.area},${columnOf(best.area, 0)}`;
    return Array.from({ length: CURVE_POINTS }, (_, i) => {
      if (i === 0) return log ? from : { formula: [inputs.lower.area] };
      if (i === steps)
        return { formula: guess.interval.upper === to ? formula`MAX(${end})` : formula`MAX(${to},${end})` };
      return {
        formula: log
          ? formula`${first}*(${last}/${first})^(${i}/${steps})`
          : formula`${first}+(${last}-${first})*${i}/${steps}`,
      };
    });
  };

  /** An unused row repeats a setting in use: a chart would draw an empty one at 0, or lose its axis to text. */
  const designCells = ({ area }: Listed): Content[] =>
    Array.from({ length: area.rows }, (_, i) => ({
      formula: formula`IF(ISNUMBER(${cellOf(area, i)}),${cellOf(area, i)},MAX(${columnOf(area, 0)}))`,
    }));

  const all = [
    await series(
      { name: "Curve", color: LIGHT.curve, mark: "line" },
      spaced(from, to, CURVE_POINTS, log),
      curveCells,
    ),
    await series(
      { name: "Best design", color: LIGHT.best, mark: "circle" },
      settingsOf(best.allocation),
      () => designCells(best),
    ),
  ];
  if (marked) {
    const look = { name: "Your design", color: LIGHT.own, mark: "diamond" } as const;
    all.push(await series(look, settingsOf(marked.allocation), () => designCells(marked)));
  }
  // Excel's log axis refuses a setting of 0.
  const logX = log && [best, marked].every((design) => design?.allocation[0][0] !== 0);
  return {
    area,
    title: "Where to measure",
    xTitle: labels.setting,
    yTitle: labels.response,
    logX,
    series: all,
  };
}
