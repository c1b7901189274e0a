import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { inverse, Matrix } from "ml-matrix";

const [WARM_UP_MS, MEASURE_MS, FEWEST_CALLS] = [700, 1000, 3];

export const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

/** The median time of one call in milliseconds, once the engine has warmed up. `args` makes each call's own. */
export async function medianOf(call, args) {
  async function timeFor(duration, fewest) {
    const times = [];
    for (const end = performance.now() + duration; times.length < fewest || performance.now() < end;) {
      const values = args();
      const start = performance.now();
      await call(...values);
      times.push(performance.now() - start);
    }
    return times;
  }
  await timeFor(WARM_UP_MS, 1);
  return median(await timeFor(MEASURE_MS, FEWEST_CALLS));
}

/** The yardstick: the median milliseconds for ml-matrix to invert a 3×3 matrix. */
export function timeInverse() {
  const matrix = new Matrix([
    [4, 1, 2],
    [1, 3, 0.5],
    [2, 0.5, 5],
  ]);
  const times = [];
  for (let batch = 0; batch < 1000; batch++) {
    const start = performance.now();
    for (let i = 0; i < 50; i++) matrix.set(0, 0, 4 + inverse(matrix).get(0, 0));
    times.push((performance.now() - start) / 50);
  }
  return median(times);
}

/** The live heap, after a collection. */
export function heapMegabytes() {
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")();
  return process.memoryUsage().heapUsed / 1e6;
}
