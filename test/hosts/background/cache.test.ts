import { InputError } from "../../../src/core/errors";
import { CallCache } from "../../../src/hosts/background/cache";

const never = new AbortController().signal;
const answer = (result: number) => ({ result, cautions: [] });
const F = { name: "F", args: [] };

test("a repeated call is not worked out again, but a different one is", async () => {
  const run = jest.fn(async ({ args: [value] }) => answer(Number(value)));
  const cache = new CallCache(run);
  for (const value of [1, 1, 2, 1])
    expect(await cache.call({ name: "F", args: [value] }, never)).toEqual(answer(value));
  expect(cache.recall({ name: "F", args: [2] })).toEqual(answer(2));
  await cache.call({ name: "F", args: ["1"] }, never);
  await cache.call({ name: "F", args: ["1"], decimalMark: "," }, never);
  await cache.call({ name: "G", args: [1] }, never);
  expect(run).toHaveBeenCalledTimes(5);
});

test.each([
  ["a refusal is remembered", new InputError("theta", "no"), 1],
  ["a crash is not remembered", new Error("out of memory"), 2],
])("%s", async (_title, error, runs) => {
  const run = jest.fn(() => Promise.reject(error));
  const cache = new CallCache(run);
  expect(await cache.call(F, never)).toEqual({ error });
  expect(await cache.call(F, never)).toEqual({ error });
  expect(run).toHaveBeenCalledTimes(runs);
});

test("memory is bounded, and the least recently used goes first", async () => {
  const run = jest.fn(async (_request: { name: string }) => answer(1));
  const cache = new CallCache(run, 25_000);
  for (const name of "ABACAB") await cache.call({ name, args: ["x".repeat(10_000)] }, never);
  expect(run.mock.calls.map(([{ name }]) => name).join("")).toBe("ABCB");
});

test("equal calls share a job, which stops when the last is cancelled", async () => {
  const signals: AbortSignal[] = [];
  const cache = new CallCache((_request, options) => new Promise(() => signals.push(options!.signal!)));
  const callers = [new AbortController(), new AbortController()];
  const calls = callers.map(({ signal }) => cache.call(F, signal));
  for (const [i, stopped] of [false, true].entries()) {
    callers[i].abort();
    expect(await calls[i]).toMatchObject({ error: { name: "AbortError" } });
    expect(signals.map(({ aborted }) => aborted)).toEqual([stopped]);
  }
  void cache.call(F, never);
  expect(signals).toHaveLength(2);
});
