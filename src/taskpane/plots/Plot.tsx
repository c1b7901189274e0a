import { makeStyles, tokens } from "@fluentui/react-components";
import { Fragment, useEffect, useRef, useState, type PointerEvent, type ReactElement } from "react";
import { separator, short } from "../format";
import { usePalette } from "../theme";
import { isLine, Mark } from "./Mark";
import { scaleOf } from "./scale";
import type { Axis, Point, Series } from "./series";

interface PlotProps {
  /** What the plot shows, for those who cannot see it. */
  readonly description: string;
  readonly series: readonly Series[];
  readonly x: Axis;
  readonly y: Axis;
  readonly height?: number;
}

const useStyles = makeStyles({
  figure: { margin: 0, "& > svg": { display: "block", fontSize: "11px" } },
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

/** More marks than this cannot be told apart, and would slow typing. */
const MOST_POINTS = 1000;

/** In pixels: around the plot, to which the left adds its longest label; and the room that a tick needs. */
const MARGIN = { top: 12, right: 16, bottom: 34, left: 26 };
const DIGIT_WIDTH = 6;
const TICK_ROOM = { x: 44, y: 20 };

/** Drawn as SVG. Chart.js would cost about 50 KB gzipped, which the first load has no room for. */
export function Plot({ description, series, x, y, height = 180 }: PlotProps): ReactElement {
  const styles = useStyles();
  const palette = usePalette();
  const figure = useRef<HTMLElement>(null);
  const [width, setWidth] = useState(280);
  const [pointedAt, setPointedAt] = useState<string>();
  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setWidth((old) => contentRect.width || old));
    if (figure.current) observer.observe(figure.current);
    return () => observer.disconnect();
  }, []);

  const drawn = series.map((one) => {
    const stride = Math.ceil(one.points.length / MOST_POINTS);
    return { ...one, points: one.points.filter((point, i) => i % stride === 0 && Number.isFinite(point.y)) };
  });
  const all = drawn.flatMap(({ name, points }) => points.map((point) => ({ ...point, name })));
  const [top, bottom, right] = [MARGIN.top, height - MARGIN.bottom, width - MARGIN.right];
  const up = scaleOf(
    y,
    all.map((point) => point.y),
    [bottom, top],
    (bottom - top) / TICK_ROOM.y,
  );
  const left = MARGIN.left + DIGIT_WIDTH * Math.max(1, ...up.ticks.map(({ text }) => text.length));
  const across = scaleOf(
    x,
    all.map((point) => point.x),
    [left, right],
    Math.max(2, (right - left) / TICK_ROOM.x),
  );
  const placeOf = (point: Point): [number, number] => [across.pixelOf(point.x), up.pixelOf(point.y)];

  function readNearest({ clientX, clientY, currentTarget }: PointerEvent): void {
    const corner = currentTarget.getBoundingClientRect();
    const distance = (point: Point): number =>
      Math.hypot(corner.x + placeOf(point)[0] - clientX, corner.y + placeOf(point)[1] - clientY);
    const nearest = all.reduce((best, point) => (distance(point) <= distance(best) ? point : best), all[0]);
    setPointedAt(nearest && `${nearest.name}: ${short(nearest.x)}${separator()}${short(nearest.y)}`);
  }

  const grid = [
    ...across.ticks.map(({ at }) => `M${at} ${top}V${bottom}`),
    ...up.ticks.map(({ at }) => `M${left} ${at}H${right}`),
  ];
  return (
    <figure ref={figure} className={styles.figure}>
      <svg
        width="100%"
        height={height}
        role="img"
        aria-label={description}
        fill={palette.text}
        textAnchor="middle"
        onPointerMove={readNearest}
        onPointerLeave={() => setPointedAt(undefined)}
      >
        <path d={grid.join("")} stroke={palette.grid} />
        <polygon
          points={`${left},${top} ${left},${bottom} ${right},${bottom} ${left},${bottom}`}
          stroke={palette.text}
        />
        {across.ticks.map(({ at, text }) => (
          <text key={at} x={at} y={bottom + 16}>
            {text}
          </text>
        ))}
        {up.ticks.map(({ at, text }) => (
          <text key={at} x={left - 8} y={at + 4} textAnchor="end">
            {text}
          </text>
        ))}
        <text x={(left + right) / 2} y={height - 3}>
          {x.title}
        </text>
        <text transform={`translate(10 ${(top + bottom) / 2}) rotate(-90)`}>{y.title}</text>
        {drawn.map(({ mark, color, points, level }, i) => {
          const places = points.map(placeOf);
          const middle = places[places.length >> 1];
          return (
            <Fragment key={i}>
              <g data-series>
                <Mark {...{ mark, places }} color={palette[color]} thin={level !== undefined} />
              </g>
              {level !== undefined && mark === "solid" && middle && (
                <text x={middle[0]} y={middle[1] - 3} fontSize={10}>
                  {short(level)}
                </text>
              )}
            </Fragment>
          );
        })}
        <text x={right} y={top - 3} textAnchor="end">
          {pointedAt}
        </text>
      </svg>
      <Legend series={series} />
    </figure>
  );
}

/** Series that share a name, as contour lines do, share an entry. */
function Legend({ series }: Pick<PlotProps, "series">): ReactElement | null {
  const styles = useStyles();
  const palette = usePalette();
  const entries = series.filter(({ name }, i) => series.findIndex((one) => one.name === name) === i);
  if (entries.length < 2) return null;
  return (
    <figcaption className={styles.legend}>
      {entries.map(({ name, mark, color }) => (
        <span key={name} className={styles.entry}>
          <svg width="18" height="14" aria-hidden="true">
            <Mark
              mark={mark}
              color={palette[color]}
              places={(isLine(mark) ? [0, 18] : [9]).map((x) => [x, 7])}
            />
          </svg>
          {name}
        </span>
      ))}
    </figcaption>
  );
}
