import { checkpoint } from "../../../src/core/context";
import { worksheetFunction } from "../../../src/functions/define";
import { CallCache } from "../../../src/hosts/background/cache";
import {
  Calculator,
  IN_LINE_CELLS,
  IN_LINE_MILLISECONDS,
  TURN_MILLISECONDS,
} from "../../../src/hosts/background/calculator";

const SPEC = { name: "IQWORK", description: "", returns: "", example: "", parameters: [] };
const [IN_LINE, IN_WORKER] = [1, 2].map((result) => ({ result, cautions: [] }));
let worked = 0;

/** Spends so many milliseconds of a pretended clock. */
function work(milliseconds: any): number {
  for (let i = 0; i < milliseconds; i++, worked++) {
    jest.setSystemTime(Date.now() + 1);
    checkpoint();
  }
  return 1;
}

function setUp(body = work, hasWorkers = true) {
  const calculator = new Calculator(new CallCache(async () => IN_WORKER), () => hasWorkers);
  const compute = worksheetFunction(SPEC, body);
  return (...args: any[]) =>
    calculator.call(compute, { name: SPEC.name, args }, () => new AbortController().signal);
}

beforeEach(() => {
  jest.useFakeTimers();
  worked = 0;
});
afterEach(() => jest.useRealTimers());

test("one function answers at once or from a worker, by the work, and a repeat of either is remembered", async () => {
  const call = setUp();
  expect(call(10)).toEqual(IN_LINE);
  expect(await call(5000)).toEqual(IN_WORKER);
  expect(worked).toBe(10 + IN_LINE_MILLISECONDS);
  expect([call(10), call(5000)]).toEqual([IN_LINE, IN_WORKER]);
  expect(worked).toBe(10 + IN_LINE_MILLISECONDS);
});

test("an answer that was made of a swallowed interruption is dropped", async () => {
  const call = setUp((milliseconds) => {
    try {
      return work(milliseconds);
    } catch {
      return 0;
    }
  });
  expect(await call(5000)).toEqual(IN_WORKER);
});

test("large input is not even read in line", async () => {
  expect(await setUp()(1, Array(IN_LINE_CELLS).fill([1, 2]))).toEqual(IN_WORKER);
  expect(worked).toBe(0);
});

test("many short calls together do not hold the thread either", () => {
  const call = setUp();
  for (let i = 0; i < 100; i++) void call(10, i);
  expect(worked).toBe(TURN_MILLISECONDS);
  jest.runOnlyPendingTimers();
  expect(call(10, 100)).toEqual(IN_LINE);
});

test("with no workers, everything is worked out in line", () => {
  expect(setUp(work, false)(500, Array(IN_LINE_CELLS).fill([1, 2]))).toEqual(IN_LINE);
});
