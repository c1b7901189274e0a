import type { Interval } from "../../types";
import { Evaluator } from "./evaluator";
import { dependsOnSetting, termsOf, type Graph, type Term } from "./graph";
import { FAR, hazardOf, PIECES, zerosOf, type Hazard } from "./hazards";

/** The terms at whose zeros these operations change from one piece to another, inner ones first. */
export function joinTermsOf(g: Graph, mean: Term, operations: readonly Term["operation"][]): Hazard[] {
  const tests = termsOf([mean]).flatMap(({ operation, operands: [test] }) =>
    operations.includes(operation) && dependsOnSetting(test) ? test : [],
  );
  return [...new Set(tests)].map((test) => hazardOf(g, test));
}

/** Where the pieces meet, in ascending order. A join that slants across several settings has no one place. */
export function findJoins(
  tests: readonly Hazard[],
  theta: readonly number[],
  interval: Interval,
  axis: number,
): number[] {
  const { lower } = interval;
  const upper = interval.upper < Infinity ? interval.upper : Math.max(FAR, 2 * lower);
  const budget = { pieces: PIECES };
  let joins: number[] = [];
  for (const test of tests) {
    if (test.axes.length > 1 || test.axes[0] !== axis) continue;
    const [value, slope] = [test.value, test.slope].map((tape) => new Evaluator(tape, theta));
    const newtonStep = (u: number): number => u - value.value(u) / slope.value(u);
    const found: number[] = [];
    if (test.slope.firstVarying === test.slope.steps.length) found.push(newtonStep(0));
    else {
      const ends = [lower, ...joins, upper];
      for (let i = 1; i < ends.length; i++) {
        for (const zero of zerosOf(test, theta, ends[i - 1], ends[i], budget))
          if (zero.certain) found.push(zero.position);
      }
    }
    // Bounds place a zero only to within rounding, and x − c should give c itself.
    const placed = found.map((u) =>
      Math.abs(value.value(newtonStep(u))) < Math.abs(value.value(u)) ? newtonStep(u) : u,
    );
    joins = [...new Set([...joins, ...placed.filter((u) => u >= lower && u <= upper)])].sort((a, b) => a - b);
  }
  return joins;
}
