import { abortError, packError, type Reply, type Request } from "./messages";
import { answer } from "./worker";

/** A job that runs for longer than this is a long one. */
export const QUICK_MILLISECONDS = 250;
const IDLE_WORKERS = 2;

export interface Job {
  readonly request: Request;
  reply(message: Reply): void;
  fail(error: Error): void;
}

interface Run {
  readonly job: Job;
  readonly worker: Worker;
  started: boolean;
  overdue: boolean;
  timer?: ReturnType<typeof setTimeout>;
}

/**
 * Shares workers so that a short job never waits for a long one. Every job is first tried in the quick lane,
 * newest first, since the newest is the one that the user is looking at. One that overstays moves to a long
 * lane; if those are full it is stopped and later starts afresh, which is safe because the functions are pure.
 */
export class WorkerPool {
  private untried: Job[] = [];
  private deferred: Job[] = [];
  private quick: Run | undefined;
  private readonly long = new Set<Run>();
  private readonly idle: Worker[] = [];

  constructor(
    /** Gives undefined where no worker can be had. */
    private readonly createWorker: () => Worker | undefined,
    private readonly longLanes: number,
  ) {}

  add(job: Job): void {
    this.untried.push(job);
    this.dispatch();
  }

  /** A solver never yields, so the only way to stop a running job is to end its worker. */
  cancel(job: Job): void {
    this.untried = this.untried.filter((other) => other !== job);
    this.deferred = this.deferred.filter((other) => other !== job);
    const run = [this.quick, ...this.long].find((other) => other?.job === job);
    if (run) this.release(run).terminate();
    job.fail(abortError());
    this.dispatch();
  }

  private dispatch(): void {
    while (this.long.size < this.longLanes && this.deferred.length > 0) {
      const run = this.start(this.deferred.shift()!);
      if (run) this.long.add(run);
    }
    if (this.quick?.overdue) this.clearQuickLane(this.quick);
    while (!this.quick && this.untried.length > 0) this.quick = this.start(this.untried.pop()!);
  }

  private clearQuickLane(run: Run): void {
    if (this.long.size < this.longLanes) {
      this.long.add(run);
      this.quick = undefined;
    } else if (this.untried.length > 0) {
      this.release(run).terminate();
      this.deferred.push(run.job);
    }
  }

  private start(job: Job): Run | undefined {
    const worker = this.idle.pop() ?? this.createWorker();
    if (!worker) {
      answer(job.request, job.reply);
      return undefined;
    }
    const run: Run = { job, worker, started: false, overdue: false };
    worker.onmessage = ({ data }: MessageEvent<Reply>) => this.receive(run, data);
    worker.onerror = (event) => this.recover(run, event);
    worker.postMessage(job.request);
    return run;
  }

  private receive(run: Run, message: Reply): void {
    if (message.kind === "started") {
      run.started = true;
      run.timer = setTimeout(() => {
        run.overdue = true;
        this.dispatch();
      }, QUICK_MILLISECONDS);
    } else if (message.kind !== "progress") {
      this.idle.push(this.release(run));
      if (this.idle.length > IDLE_WORKERS) this.idle.pop()?.terminate();
      this.dispatch();
    }
    run.job.reply(message);
  }

  /** A worker whose script did not load leaves its job to be done in line; one that crashed fails it. */
  private recover(run: Run, event: ErrorEvent): void {
    event.preventDefault();
    this.release(run).terminate();
    if (run.started) run.job.reply({ kind: "error", error: packError(event.message) });
    else answer(run.job.request, run.job.reply);
    this.dispatch();
  }

  private release(run: Run): Worker {
    clearTimeout(run.timer);
    if (this.quick === run) this.quick = undefined;
    this.long.delete(run);
    run.worker.onmessage = run.worker.onerror = null;
    return run.worker;
  }
}
