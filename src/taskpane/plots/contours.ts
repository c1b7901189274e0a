import { tidied } from "../format";
import { multiples, roundStep } from "./scale";
import type { Point } from "./series";

/** About five round heights between the lowest and the highest. */
export function levelsOf(heights: readonly (readonly number[])[]): number[] {
  const finite = heights.flat().filter(Number.isFinite);
  const [low, high] = [Math.min(...finite), Math.max(...finite)];
  if (!(tidied(high) > tidied(low))) return [];
  return multiples(roundStep(high - low, 7), low, high).filter((level) => level > low && level < high);
}

/** The lines along which heights[i][j], at (xs[i], ys[j]), equal `level`: marching squares. */
export function contourLines(
  xs: readonly number[],
  ys: readonly number[],
  heights: readonly (readonly number[])[],
  level: number,
): Point[][] {
  const crossings = new Map<string, Point>();
  const neighbours = new Map<string, string[]>();
  /** The name of the edge between two nodes, if the line crosses it. */
  function cross(i: number, j: number, k: number, l: number): string[] {
    const [a, b] = [heights[i][j] - level, heights[k][l] - level];
    if (!Number.isFinite(a + b) || a < 0 === b < 0) return [];
    const [edge, t] = [`${i} ${j} ${k} ${l}`, a / (a - b)];
    crossings.set(edge, { x: xs[i] + t * (xs[k] - xs[i]), y: ys[j] + t * (ys[l] - ys[j]) });
    return [edge];
  }
  for (let i = 0; i + 1 < xs.length; i++) {
    for (let j = 0; j + 1 < ys.length; j++) {
      const edges = [
        ...cross(i, j, i + 1, j),
        ...cross(i + 1, j, i + 1, j + 1),
        ...cross(i, j + 1, i + 1, j + 1),
        ...cross(i, j, i, j + 1),
      ];
      edges.forEach((edge, n) => {
        const other = edges[n ^ 1];
        if (other) neighbours.set(edge, [...(neighbours.get(edge) ?? []), other]);
      });
    }
  }

  // Lines that end on the border are followed from an end; what is left then is closed.
  const starts = [...neighbours].sort(([, a], [, b]) => a.length - b.length);
  return starts.flatMap(([start, beside]) => {
    const line: Point[] = [];
    for (
      let edge: string | undefined = start;
      edge;
      edge = neighbours.get(edge)?.find((next) => crossings.has(next))
    ) {
      const point = crossings.get(edge);
      if (!point) break;
      line.push(point);
      crossings.delete(edge);
    }
    return line.length > 1 ? [beside.length > 1 ? [...line, line[0]] : line] : [];
  });
}
