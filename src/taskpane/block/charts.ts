import { pointOf } from "../../core/points";
import type { Residual } from "../answers/fit";
import type { Guess, Labels } from "../curves/guess";
import { placeOf, type Allocation } from "../input/allocation";
import { spaced } from "../input/spacing";
import { LIGHT } from "../palette";
import { viewOf, type View } from "../plots/view";
import type { Area, BlockChart, ChartSeries, Content } from "../workbook/block";
import { cellOf, columnOf, formula, LOOKS, type Page } from "./page";

export const CHART_ROWS = 14;
const CURVE_POINTS = 41;

/** A longer design would only thicken the curve. */
const MOST_MARKS = 200;

type Style = Omit<ChartSeries, "x" | "y">;

const CURVE: Style = { name: "Curve", color: LIGHT.curve, mark: "line" };
const DESIGNS: readonly Style[] = [
  { name: "Plan", color: LIGHT.best, mark: "circle" },
  { name: "Your design", color: LIGHT.own, mark: "diamond" },
];

/** Excel's log axis refuses a setting of 0, so then the axis is linear, and the points crowd where the curve bends. */
function curveSettings({ from, to, log, zero }: View): number[] {
  return zero ? [0, ...spaced(from, to, CURVE_POINTS - 1, true)] : spaced(from, to, CURVE_POINTS, log);
}

function series(
  page: Page,
  style: Style,
  labels: readonly string[],
  rows: readonly (readonly Content[])[],
): ChartSeries {
  page.heading(`For the chart: ${style.name.toLowerCase()}`);
  page.put([labels], LOOKS.header);
  const area = page.put(rows);
  return { ...style, x: columnOf(area, 0), y: { ...columnOf(area, 0), column: 1 } };
}

const within = (area: Area): Area => ({ ...area, row: area.row + 1, rows: CHART_ROWS });

interface Charted {
  readonly area: Area;
  readonly designs: readonly { readonly design: Allocation; readonly listed: Area }[];
  /** The study block, and the cells in a column of it beside a keyword. */
  readonly room: Area;
  cellsOf(keyword: string, column: number): Area[];
}

/** Writes the data of a chart of the curve and the designs, for one setting. */
export function writePlanChart(
  page: Page,
  { guess, labels, live }: { guess: Guess; labels: Labels; live: boolean },
  charted: Charted,
): BlockChart {
  const { room, cellsOf } = charted;
  const designs = charted.designs.filter(({ design }) => design.length <= MOST_MARKS);
  const view = viewOf(
    guess,
    designs.flatMap(({ design }) => design.map(placeOf)),
  );
  const titles = [labels.settings[0], labels.response];
  // The parameters are found by their keyword, since their number changes with the model.
  const theta = formula`FILTER(${{ ...columnOf(room, 1), columns: 2 }},${columnOf(room, 0)}="Parameter")`;
  const [[model], [lower], [upper]] = [cellsOf("Model", 1), cellsOf("Setting", 2), cellsOf("Setting", 3)];

  function drawn(style: Style, settings: readonly number[], following: readonly Content[]): ChartSeries {
    if (!live)
      return series(
        page,
        style,
        titles,
        settings.map((u) => [u, guess.curve.mean(u)]),
      );
    const made = series(
      page,
      style,
      titles,
      following.map((content) => [content]),
    );
    page.write(made.y, [[{ formula: formula`IQPREDICT(${made.x},${theta},${model})` }]]);
    return made;
  }

  // The curve's ends follow the limits. MAX passes over a blank, and over the text "Inf".
  const settings = curveSettings(view);
  const open = guess.limits[0].upper !== view.to;
  const end = formula`MAX(${open ? formula`${view.to},` : []}${upper},${columnOf(charted.designs[0].listed, 0)})`;
  const shares = settings.map((u) => (u - settings[0]) / (view.to - settings[0]));
  const curve = drawn(
    CURVE,
    settings,
    shares.map((share) => ({ formula: formula`${lower}+(${end}-${lower})*${share}` })),
  );
  // An unused row repeats a setting in use: a chart would draw an empty one at 0, or lose its axis to text.
  const marks = designs.map(({ design, listed }, i) =>
    drawn(
      DESIGNS[i],
      design.map(([u]) => u),
      Array.from({ length: listed.rows }, (_, r) => ({
        formula: formula`IF(ISNUMBER(${cellOf(listed, r)}),${cellOf(listed, r)},MAX(${columnOf(listed, 0)}))`,
      })),
    ),
  );
  const [xTitle, yTitle] = titles;
  const logX = view.log && !view.zero;
  return {
    area: within(charted.area),
    title: "Where to measure",
    xTitle,
    yTitle,
    logX,
    series: [curve, ...marks],
  };
}

/** Writes the data of a chart of a fit: over the setting, or with several, measured against fitted. */
export function writeFitChart(
  page: Page,
  { guess, labels, residuals }: { guess: Guess; labels: Labels; residuals: readonly Residual[] },
  { area, settings, responses, fitted }: Record<"area" | "settings" | "responses" | "fitted", Area>,
): BlockChart {
  const common = { area: within(area), title: "The fit", yTitle: labels.response };
  const data = { name: "Data", color: LIGHT.other, mark: "diamond", y: responses } as const;
  if (labels.settings.length > 1) {
    const line = { ...CURVE, name: "Perfect fit", x: fitted, y: fitted };
    return { ...common, xTitle: "Fitted", logX: false, series: [line, { ...data, x: fitted }] };
  }
  const view = viewOf(
    guess,
    residuals.map(({ row }) => row.settings),
  );
  const rows = curveSettings(view).map((u) => [u, guess.curve.mean(pointOf([u]))]);
  const curve = series(page, CURVE, [labels.settings[0], labels.response], rows);
  return {
    ...common,
    xTitle: labels.settings[0],
    logX: view.log && !view.zero,
    series: [curve, { ...data, x: settings }],
  };
}
