import { address, moved, type Area, type BlockChart, type Position } from "../../../taskpane/workbook/block";
import { rangeOf } from "./run";

/** Tells a later block at the same place which chart went with the cells that it replaces. */
export function chartName({ row, column }: Position): string {
  return `IQDesign at ${address({ row, column, rows: 1, columns: 1 })}`;
}

/** Adds a scatter chart whose series refer to the block's cells, so that it follows them. */
export async function drawChart(
  context: Excel.RequestContext,
  sheet: Excel.Worksheet,
  { area, title, xTitle, yTitle, logX, series }: BlockChart,
  origin: Position,
): Promise<void> {
  const range = (part: Area): Excel.Range => rangeOf(sheet, moved(part, origin));
  const chart = sheet.charts.add("XYScatter", range(series[0].y), "Columns");
  chart.name = chartName(origin);
  chart.series.load("items/name");
  await context.sync();

  // Excel guesses series from the source range. Ours replace them, whatever it guessed.
  const guessed = [...chart.series.items];
  for (const { name, x, y, color, mark } of series) {
    const added = chart.series.add(name);
    added.setXAxisValues(range(x));
    added.setValues(range(y));
    if (mark === "line") {
      added.chartType = "XYScatterLinesNoMarkers";
      added.format.line.color = color;
    } else {
      added.chartType = "XYScatter";
      added.markerStyle = mark === "circle" ? "Circle" : "Diamond";
      added.markerSize = mark === "circle" ? 10 : 7;
      added.markerBackgroundColor = color;
      added.markerForegroundColor = color;
    }
  }
  guessed.reverse().forEach((one) => one.delete());

  chart.title.text = title;
  chart.axes.categoryAxis.title.text = plain(xTitle);
  chart.axes.valueAxis.title.text = plain(yTitle);
  if (logX) chart.axes.categoryAxis.scaleType = "Logarithmic";
  chart.legend.visible = true;
  chart.legend.position = "Bottom";
  chart.setPosition(range(area).getCell(0, 0), range(area).getLastCell());
  await context.sync();
}

/** A title that starts with "=" may be taken for a link to a cell, and an apostrophe would show there. */
function plain(text: string): string {
  return text.startsWith("=") ? ` ${text}` : text;
}
