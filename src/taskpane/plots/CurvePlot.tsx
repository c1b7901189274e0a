import type { ReactElement } from "react";
import { usePane } from "../context";
import { short } from "../format";
import { gridOf, viewOf } from "../maths/view";
import type { Guess } from "../study/curve";
import type { Pilot } from "../study/pilot";
import { settingsOf, type Allocation } from "../study/question";
import { Plot, type Point, type Series } from "./Plot";

interface CurvePlotProps {
  readonly guess: Guess;
  readonly pilot?: Pilot;
  readonly designs: readonly (Omit<Series, "points"> & { readonly allocation?: Allocation })[];
  readonly height?: number;
}

export const BEST = { name: "Best design", color: "best", mark: "ring" } as const;
export const OWN = { name: "Your design", color: "own", mark: "diamond" } as const;

export function pilotSeries({ settings, responses }: Pilot): Series {
  const points = settings.map((x, i) => ({ x, y: responses[i] }));
  return { name: "Pilot data", color: "other", mark: "dot", points };
}

/** The expected curve, with designs marked on it. */
export function CurvePlot({ guess, pilot, designs, height }: CurvePlotProps): ReactElement {
  const { labels } = usePane().study;
  const { curve, interval } = guess;
  // For a moment after the limits change, a design may still be that of the old ones.
  const inside = (u: number): boolean => u >= interval.lower && u <= interval.upper;
  const marked = designs.flatMap(({ allocation, ...look }) =>
    allocation ? { look, settings: settingsOf(allocation).filter(inside) } : [],
  );
  const view = viewOf(guess, [...marked.flatMap(({ settings }) => settings), ...(pilot?.settings ?? [])]);
  const onCurve = (settings: readonly number[]): Point[] => settings.map((x) => ({ x, y: curve.mean(x) }));
  const peak = curve.peak(interval)?.position;
  const shape = peak === undefined ? "It has no peak." : `It peaks at ${short(peak)}.`;
  return (
    <Plot
      description={`The expected curve from ${short(view.from)} to ${short(view.to)}. ${shape}`}
      x={{ title: labels.setting, min: view.from, max: view.to, log: view.log }}
      y={{ title: labels.response }}
      height={height}
      series={[
        { name: "Curve", color: "curve", mark: "solid", points: onCurve(gridOf(view)) },
        ...(pilot ? [pilotSeries(pilot)] : []),
        ...marked.map(({ look, settings }) => ({ ...look, points: onCurve(settings) })),
      ]}
    />
  );
}
