import { makeStyles, tokens, webLightTheme } from "@fluentui/react-components";
import {
  Chart,
  LinearScale,
  LineElement,
  LogarithmicScale,
  PointElement,
  ScatterController,
  Tooltip,
  type ChartDataset,
  type ChartOptions,
} from "chart.js";
import { useEffect, useRef, type ReactElement } from "react";
import { short } from "../format";
import type { Palette } from "../palette";
import { usePalette } from "../theme";

Chart.register(ScatterController, LineElement, PointElement, LinearScale, LogarithmicScale, Tooltip);

export interface Point {
  readonly x: number;
  readonly y: number;
  /** The true x, where the point is drawn elsewhere. */
  readonly at?: number;
}

/** Series differ in their mark as well as their colour, so that colour is never the only clue. */
const MARKS = {
  // One long dash, since Chart.js snaps an undashed line to whole pixels, which makes it jagged.
  solid: { dash: [100_000] },
  dashed: { dash: [6, 4] },
  dotted: { dash: [2, 3] },
  ring: { style: "circle", radius: 7, hollow: true },
  dot: { style: "circle", radius: 3, hollow: false },
  diamond: { style: "rectRot", radius: 4.5, hollow: false },
} as const;

export interface Series {
  readonly name: string;
  readonly points: readonly Point[];
  readonly color: keyof Palette;
  readonly mark: keyof typeof MARKS;
}

export interface Axis {
  readonly title: string;
  readonly min?: number;
  readonly max?: number;
  readonly log?: boolean;
}

interface PlotProps {
  /** What the plot shows, for those who cannot see it. */
  readonly description: string;
  readonly series: readonly Series[];
  readonly x: Axis;
  readonly y: Axis;
  readonly height?: number;
}

const useStyles = makeStyles({
  figure: { margin: 0 },
  legend: {
    display: "flex",
    flexWrap: "wrap",
    justifyContent: "center",
    columnGap: "12px",
    fontSize: tokens.fontSizeBase200,
    color: tokens.colorNeutralForeground2,
  },
  entry: { display: "inline-flex", alignItems: "center", columnGap: "4px" },
});

export function Plot({ description, series, x, y, height = 180 }: PlotProps): ReactElement {
  const styles = useStyles();
  const palette = usePalette();
  const canvas = useRef<HTMLCanvasElement>(null);
  const chart = useRef<Chart<"scatter">>();

  useEffect(() => {
    if (!canvas.current) return;
    const created = new Chart(canvas.current, {
      type: "scatter",
      data: { datasets: [] },
      options: FIXED_OPTIONS,
    });
    chart.current = created;
    return () => created.destroy();
  }, []);

  useEffect(() => {
    if (!chart.current) return;
    chart.current.data.datasets = series.map((one, i) =>
      dataset({ ...one, points: drawable(one, x) }, -i, palette),
    );
    chart.current.options = { ...FIXED_OPTIONS, scales: { x: scale(x, palette), y: scale(y, palette) } };
    chart.current.update();
  });

  return (
    <figure className={styles.figure}>
      <div style={{ position: "relative", height }}>
        <canvas ref={canvas} role="img" aria-label={description} />
      </div>
      {series.length > 1 && (
        <figcaption className={styles.legend}>
          {series.map(({ name, mark, color }) => (
            <span key={name} className={styles.entry}>
              <Swatch mark={mark} color={palette[color]} />
              {name}
            </span>
          ))}
        </figcaption>
      )}
    </figure>
  );
}

function Swatch({ mark, color }: { mark: Series["mark"]; color: string }): ReactElement {
  const shape = MARKS[mark];
  return (
    <svg width="18" height="14" aria-hidden="true" stroke={color} fill={color} strokeWidth="2">
      {"dash" in shape ? (
        <path d="M0 7h18" strokeDasharray={shape.dash.join(" ")} />
      ) : shape.style === "rectRot" ? (
        <path d="M9 4l3 3-3 3-3-3z" />
      ) : (
        <circle cx="9" cy="7" r={shape.hollow ? 5 : 2} fill={shape.hollow ? "none" : color} />
      )}
    </svg>
  );
}

const FIXED_OPTIONS: ChartOptions<"scatter"> = {
  animation: false,
  maintainAspectRatio: false,
  layout: { padding: { top: 8, right: 8 } },
  interaction: { mode: "nearest", intersect: false },
  plugins: {
    tooltip: {
      displayColors: false,
      callbacks: {
        title: () => "",
        label({ dataset, raw }) {
          const { x, y, at = x } = raw as Point;
          return `${dataset.label}: ${short(at)}, ${short(y)}`;
        },
      },
    },
  },
};

/** More marks than this cannot be told apart, and would slow typing. */
const MOST_POINTS = 1000;

/** A log axis has no place for 0, so such a point is drawn on its left edge. */
function drawable({ points }: Series, { log, min }: Axis): Point[] {
  const stride = Math.ceil(points.length / MOST_POINTS);
  return points
    .filter(({ y }, i) => i % stride === 0 && Number.isFinite(y))
    .map((point) => (log && min !== undefined && point.x <= 0 ? { ...point, x: min, at: point.x } : point));
}

/** A lower `order` is drawn on top. */
function dataset(
  { name, points, color, mark }: Series,
  order: number,
  palette: Palette,
): ChartDataset<"scatter"> {
  const shape = MARKS[mark];
  const common = { label: name, data: [...points], order, borderColor: palette[color], borderWidth: 2 };
  if ("dash" in shape) return { ...common, showLine: true, pointRadius: 0, borderDash: [...shape.dash] };
  return {
    ...common,
    // Settings often lie on the limits of the interval, where half of a mark would be cut off.
    clip: false,
    borderWidth: shape.hollow ? 2 : 0,
    pointStyle: shape.style,
    pointRadius: shape.radius,
    pointHoverRadius: shape.radius,
    backgroundColor: shape.hollow ? "transparent" : palette[color],
  };
}

type Scale = NonNullable<ChartOptions<"scatter">["scales"]>[string];

function scale({ title, min, max, log }: Axis, palette: Palette): Scale {
  const font = { size: 11, family: webLightTheme.fontFamilyBase };
  const ticks = {
    color: palette.text,
    font,
    maxRotation: 0,
    callback: (value: unknown) => short(Number(value), 6),
  };
  const common = {
    min,
    max,
    title: { display: true, text: title, color: palette.text, font, padding: 2 },
    grid: { color: palette.grid, tickLength: 4 },
    border: { color: palette.text },
  };
  if (!log) return { ...common, type: "linear", ticks: { ...ticks, maxTicksLimit: 7, includeBounds: false } };
  return {
    ...common,
    type: "logarithmic",
    ticks,
    afterBuildTicks(axis) {
      axis.ticks = logTicks(axis.min, axis.max).map((value) => ({ value }));
    },
  };
}

/** Powers of ten, with 2 and 5 between them where there is room. Chart.js's own crowd a narrow pane. */
function logTicks(min: number, max: number): number[] {
  const ticks: number[] = [];
  for (let power = Math.floor(Math.log10(min)); power <= Math.log10(max); power++) {
    for (const digit of max / min < 400 ? [1, 2, 5] : [1]) ticks.push(Number(`${digit}e${power}`));
  }
  return ticks.filter((tick) => tick >= min && tick <= max);
}
