import { InputError } from "../../../src/core/errors";
import { CallCache } from "../../../src/hosts/background/cache";

const never = new AbortController().signal;

test("a repeated call is not worked out again, but a different one is", async () => {
  const run = jest.fn(async (_name, [value]) => Number(value));
  const cache = new CallCache(run);
  for (const value of [1, 1, 2, 1]) expect(await cache.call("F", [value], never)).toBe(value);
  await cache.call("F", ["1"], never);
  await cache.call("G", [1], never);
  expect(run).toHaveBeenCalledTimes(4);
});

test.each([
  ["a refusal is remembered", new InputError("theta", "no"), 1],
  ["a crash is not remembered", new Error("out of memory"), 2],
])("%s", async (_title, error, runs) => {
  const run = jest.fn(() => Promise.reject(error));
  const cache = new CallCache(run);
  await expect(cache.call("F", [], never)).rejects.toBe(error);
  await expect(cache.call("F", [], never)).rejects.toBe(error);
  expect(run).toHaveBeenCalledTimes(runs);
});

test("memory is bounded, and the least recently used goes first", async () => {
  const run = jest.fn(async (_name: string, _args: unknown[]) => 1);
  const cache = new CallCache(run, 25_000);
  for (const name of "ABACAB") await cache.call(name, ["x".repeat(10_000)], never);
  expect(run.mock.calls.map(([name]) => name).join("")).toBe("ABCB");
});

test("equal calls share a job, which stops when the last is cancelled", async () => {
  const signals: AbortSignal[] = [];
  const cache = new CallCache((_name, _args, options) => new Promise(() => signals.push(options!.signal!)));
  const callers = [new AbortController(), new AbortController()];
  const calls = callers.map(({ signal }) => cache.call("F", [], signal));
  for (const [i, stopped] of [false, true].entries()) {
    callers[i].abort();
    await expect(calls[i]).rejects.toMatchObject({ name: "AbortError" });
    expect(signals.map(({ aborted }) => aborted)).toEqual([stopped]);
  }
  void cache.call("F", [], never);
  expect(signals).toHaveLength(2);
});
