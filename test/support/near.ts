/**
 * Expects the same numbers, text and nesting, with each number within rtol·|expected| + atol. A failure shows
 * only the entries that differ.
 */
export function expectNear(actual: unknown, expected: unknown, rtol: number, atol = 0) {
  function snapped(got: unknown, want: unknown): unknown {
    if (Array.isArray(got) && Array.isArray(want)) return got.map((entry, i) => snapped(entry, want[i]));
    if (typeof got !== "number" || typeof want !== "number") return got;
    return Math.abs(got - want) <= rtol * Math.abs(want) + atol ? want : got;
  }
  expect(snapped(actual, expected)).toEqual(expected);
}

/** Expects numbers that print as `expected` does, to so many decimals. */
export const expectDecimals = (actual: unknown, expected: unknown, decimals: number) =>
  expectNear(actual, expected, 0, 0.5 * 10 ** -decimals);

export const pointsOf = (design: number[][]) => design.map(([point]) => point);
export const weightsOf = (design: number[][]) => design.map(([, weight]) => weight);
export const column = <T>(values: readonly T[]) => values.map((value) => [value]);
export const seeds = (count: number) => Array.from({ length: count }, (_, seed) => seed);
