import { caution, checkpoint } from "../context";
import type { Basis } from "../design/basis";
import { needsUpperLimit } from "../design/experiment";
import { cellOf } from "../design/grid";
import type { Quadrature } from "../numeric/distribution";
import { addRow, dot, scaled, sum, zeroMatrix, type Rows, type Vector } from "../numeric/linear";
import { gaussLegendre, integrationNodes } from "../numeric/quadrature";
import { intervalsOf, withCoordinate } from "../points";
import type { Criterion } from "./criterion";
import { totalVariance } from "./goals";

export const I: Criterion = {
  name: "I",
  aim: "Predict well across the whole interval",
  optimises: "the average variance of the prediction over the interval",
  goal(basis) {
    if (intervalsOf(basis.experiment.domain).some(({ upper }) => upper === Infinity))
      throw needsUpperLimit("criterion I averages over the interval");
    return totalVariance(basis, basis.grids.length === 1 ? overInterval(basis) : overBox(basis));
  },
};

const squared = (vector: Vector): number => dot(vector, vector);

/** Vectors whose summed squares are the mean of the prediction's. */
function overInterval(basis: Basis): Rows {
  const [grid] = basis.grids;
  const width = grid[grid.length - 1] - grid[0];
  const nodes = integrationNodes(grid, (u) => basis.prediction(u), squared);
  return nodes.map(({ value, weight }) => scaled(value, Math.sqrt(weight / width)));
}

const PANEL = gaussLegendre(6);
/** A box's product rule has at most about this many nodes, and stops sooner at this relative error. */
const [MOST_NODES, ACCURACY] = [120_000, 1e-8];
/** An error above this could show in an efficiency. */
const ROUGH = 1e-4;
const CELLS_PER_PANEL = 6;

/** The same for a box, by a product of one composite Gauss rule for each setting. */
function overBox(basis: Basis): Rows {
  const most = Math.floor(MOST_NODES ** (1 / basis.grids.length) / PANEL.nodes.length);
  const rules = basis.grids.map((_, axis) => ruleAlong(basis, axis, most));
  const factor = zeroMatrix(basis.size, basis.size);
  function add(start: Vector, weight: number): void {
    if (start.length === rules.length) return addRow(factor, basis.prediction(start), Math.sqrt(weight));
    checkpoint();
    const { nodes, weights } = rules[start.length];
    nodes.forEach((node, i) => add([...start, node], weight * weights[i]));
  }
  add([], 1);
  return factor;
}

/** Splits the panel with the largest error, as that shows on the lines through the basis's nodes. */
function ruleAlong(basis: Basis, axis: number, most: number): Quadrature {
  const grid = basis.grids[axis];
  const width = grid[grid.length - 1] - grid[0];
  const ruleOn = (from: number, to: number): Quadrature => ({
    nodes: PANEL.nodes.map((node) => from + node * (to - from)),
    weights: scaled(PANEL.weights, (to - from) / width),
  });
  const along = (u: number): number =>
    sum(basis.nodes.map((node) => squared(basis.prediction(withCoordinate(node, axis, u)))));
  function integral(from: number, to: number): number {
    const { nodes, weights } = ruleOn(from, to);
    return dot(weights, nodes.map(along));
  }
  function panel(
    from: number,
    to: number,
  ): { from: number; middle: number; to: number; value: number; error: number } {
    // The grid follows the curve's own scale, so its middle is a better cut than the arithmetic one.
    const node = grid[(cellOf(grid, from) + cellOf(grid, to) + 1) >> 1];
    const middle = node > from && node < to ? node : (from + to) / 2;
    const value = integral(from, middle) + integral(middle, to);
    return { from, middle, to, value, error: Math.abs(value - integral(from, to)) };
  }
  // A narrow peak could lie between one wide panel's nodes, so the grid, which resolves it, gives the first cuts.
  const count = Math.min(Math.ceil((grid.length - 1) / CELLS_PER_PANEL), Math.ceil(most / 2));
  const cut = (i: number): number => grid[Math.round((i * (grid.length - 1)) / count)];
  const panels = Array.from({ length: count }, (_, i) => panel(cut(i), cut(i + 1))).sort(
    (a, b) => b.error - a.error,
  );
  const isWithin = (accuracy: number): boolean =>
    panels[0].error <= accuracy * sum(panels.map(({ value }) => value));
  while (panels.length < most && !isWithin(ACCURACY)) {
    const { from, middle, to } = panels.shift()!;
    panels.push(panel(from, middle), panel(middle, to));
    panels.sort((a, b) => b.error - a.error);
  }
  if (!isWithin(ROUGH) || basis.lines?.length) {
    caution(
      "The average over the box, for criterion I, may miss a narrow feature.",
      "Narrow the limits to check it.",
    );
  }
  const rules = panels.map(({ from, to }) => ruleOn(from, to));
  return { nodes: rules.flatMap(({ nodes }) => nodes), weights: rules.flatMap(({ weights }) => weights) };
}
