import type { ReactElement } from "react";
import type { Curve } from "../../core/models/model";
import { usePane } from "../context";
import { lookOf } from "../curves/gallery";
import { modelText, type Guess } from "../curves/guess";
import { short } from "../format";
import { placeOf, type Allocation } from "../input/allocation";
import type { Measurement } from "../input/measurements";
import { contourLines, levelsOf } from "./contours";
import { axisOf, type Point, type Series } from "./series";
import { Plot } from "./Plot";
import { gridOf, viewOf } from "./view";

type Style = Omit<Series, "points">;

export const PLAN = { name: "Plan", color: "best", mark: "ring" } as const;
export const OWN = { name: "Your design", color: "own", mark: "diamond" } as const;
export const DATA = { name: "Data", color: "other", mark: "dot" } as const;
export const LEFT_OUT = { name: "Left out", color: "own", mark: "cross" } as const;

/** A curve to draw besides the study's own. */
export interface OtherCurve {
  readonly name: string;
  readonly curve: Curve;
}

interface CurvePlotProps {
  readonly guess: Guess;
  /** What the curve is, in a word. */
  readonly what?: "expected" | "fitted";
  readonly designs?: readonly (Style & { readonly allocation?: Allocation })[];
  readonly data?: readonly (Style & { readonly rows?: readonly Measurement[] })[];
  readonly rivals?: readonly OtherCurve[];
  readonly height?: number;
}

const CONTOUR_NODES = 41;

/** The curve, or for two settings its contours, with designs and data on it. More settings have no picture. */
export function CurvePlot(props: CurvePlotProps): ReactElement | null {
  const { guess, what = "expected", designs = [], data = [], rivals = [], height } = props;
  const { state, answers } = usePane();
  const { settings, response } = answers.labels;
  const { curve, limits } = guess;
  if (limits.length > 2) return null;

  // For a moment after the limits or the model change, a design may still be that of the old ones.
  const fits = (place: readonly number[]): boolean =>
    place.length === limits.length && place.every((u, k) => u >= limits[k].lower && u <= limits[k].upper);
  const marked = designs.flatMap(({ allocation, ...style }) =>
    allocation ? { style, places: allocation.map(placeOf).filter(fits) } : [],
  );
  const measured = data.flatMap(({ rows, ...style }) => (rows?.length ? { style, rows } : []));
  const all = [
    ...marked.flatMap(({ places }) => places),
    ...measured.flatMap(({ rows }) => rows.map((row) => row.settings)),
  ];
  const log = lookOf(modelText(state.study).split(";")[0])?.log;
  const [across, up] = limits.map((_, axis) => viewOf(guess, all, axis, log));
  const curves: (Style & { curve: Curve })[] = [
    { name: up ? response : "Curve", color: "curve", mark: "solid", curve },
    ...rivals.map((rival) => ({ ...rival, color: "other", mark: "dashed" }) as const),
  ];

  let lines: Series[];
  if (up) {
    const [xs, ys] = [across, up].map((view) => gridOf(view, CONTOUR_NODES));
    const heightsOf = (one: Curve): number[][] => xs.map((x) => ys.map((y) => one.mean([x, y])));
    const levels = levelsOf(heightsOf(curve));
    lines = curves.flatMap(({ curve, ...style }) => {
      const heights = heightsOf(curve);
      return levels.flatMap((level) =>
        contourLines(xs, ys, heights, level).map((points) => ({ ...style, level, points })),
      );
    });
  } else {
    const grid = [...(across.zero ? [0] : []), ...gridOf(across)];
    lines = curves.map(({ curve, ...style }) => ({
      ...style,
      points: grid.map((x) => ({ x, y: curve.mean(x) })),
    }));
  }
  const pointAt = ([x, y]: readonly number[], value?: number): Point => ({
    x,
    y: up ? y : (value ?? curve.mean(x)),
  });
  const peak = up ? undefined : curve.peak(limits[0])?.position;
  const description = up
    ? `Contours of the ${what} response over ${settings[0]} and ${settings[1]}.`
    : `The ${what} curve from ${short(across.zero ? 0 : across.from)} to ${short(across.to)}` +
      `${across.log ? ", on a log axis" : ""}. ${peak === undefined ? "It has no peak." : `It peaks at ${short(peak)}.`}`;
  return (
    <Plot
      description={description}
      x={axisOf(settings[0], across)}
      y={up ? axisOf(settings[1], up) : { title: response }}
      height={up ? 220 : height}
      series={[
        ...lines,
        ...measured.map(({ style, rows }) => ({
          ...style,
          points: rows.map((row) => pointAt(row.settings, row.response)),
        })),
        ...marked.map(({ style, places }) => ({ ...style, points: places.map((place) => pointAt(place)) })),
      ]}
    />
  );
}
