import type { Reply, Request } from "../../../src/hosts/background/messages";
import { QUICK_MILLISECONDS, WorkerPool } from "../../../src/hosts/background/pool";

const ANSWER = { result: 1, cautions: [] };

class FakeWorker {
  onmessage: any;
  onerror: any;
  request?: Request;
  ended = false;
  postMessage(request: Request) {
    this.request = request;
  }
  terminate() {
    this.ended = true;
  }
  send(data: Reply) {
    if (data.kind === "result") this.request = undefined;
    this.onmessage?.({ data });
  }
}

function setUp(longLanes = 1) {
  const workers: FakeWorker[] = [];
  const pool = new WorkerPool(() => workers[workers.push(new FakeWorker()) - 1] as any, longLanes);
  const busy = () => workers.filter((worker) => worker.request && !worker.ended);
  const workerOf = (name: string) => busy().find(({ request }) => request!.name === name)!;
  return {
    pool,
    workers,
    workerOf,
    running: () => busy().map(({ request }) => request!.name),
    add(name: string) {
      const job = { request: { name, args: [] }, reply: jest.fn(), fail: jest.fn() };
      pool.add(job);
      return job;
    },
    overstay(name: string) {
      workerOf(name).send({ kind: "started" });
      jest.advanceTimersByTime(QUICK_MILLISECONDS);
    },
    finish: (name: string) => workerOf(name).send({ kind: "result", answer: ANSWER }),
  };
}

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

test("quick jobs share one worker, newest first", () => {
  const { add, finish, running, workers } = setUp();
  const [first] = ["a", "b", "c"].map(add);
  finish("a");
  expect(first.reply).toHaveBeenCalledWith({ kind: "result", answer: ANSWER });
  expect(running()).toEqual(["c"]);
  finish("c");
  expect(running()).toEqual(["b"]);
  expect(workers).toHaveLength(1);
});

test("a short job passes any number of long ones, which all finish", () => {
  const { add, overstay, finish, running } = setUp();
  const long = ["long1", "long2", "long3"].map((name) => {
    const job = add(name);
    overstay(name);
    return job;
  });
  add("short");
  expect(running()).toEqual(["long1", "short"]);
  for (const name of ["short", "long1", "long2", "long3"]) finish(name);
  for (const job of long) expect(job.reply).toHaveBeenLastCalledWith({ kind: "result", answer: ANSWER });
  expect(running()).toEqual([]);
});

test("a long job is not restarted while nothing waits", () => {
  const { add, overstay, workers } = setUp();
  for (const name of ["a", "b"]) {
    add(name);
    overstay(name);
  }
  expect(workers.map(({ ended }) => ended)).toEqual([false, false]);
});

test("cancelling ends a running job's worker, and drops a waiting job", () => {
  const { add, pool, running, workers } = setUp();
  const [a, , c] = ["a", "b", "c"].map(add);
  pool.cancel(c);
  pool.cancel(a);
  expect(workers[0].ended).toBe(true);
  expect(running()).toEqual(["b"]);
  for (const job of [a, c]) expect(job.fail.mock.calls[0][0].name).toBe("AbortError");
});

test("a job is done in line if its worker does not load", () => {
  const { add, workerOf } = setUp();
  const job = add("IQDESIGN");
  workerOf("IQDESIGN").onerror({ preventDefault() {} });
  expect(job.reply.mock.lastCall[0]).toMatchObject({
    kind: "error",
    error: { explanation: { argument: "theta" } },
  });
});

test("a crash fails that job alone", () => {
  const { add, workerOf, running } = setUp();
  const [a] = ["a", "b"].map(add);
  workerOf("a").send({ kind: "started" });
  workerOf("a").onerror({ preventDefault() {}, message: "out of memory" });
  expect(a.reply.mock.lastCall[0]).toMatchObject({ kind: "error", error: { message: "out of memory" } });
  expect(running()).toEqual(["b"]);
});
