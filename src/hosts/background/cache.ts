import { InputError, NoAnswerError } from "../../core/errors";
import type { Cells } from "../../functions/cells/cell";
import type { Result } from "../../functions/define";
import { runInBackground } from ".";
import { abortError } from "./messages";

/** The size of all remembered arguments and results, in characters of JSON. */
const CAPACITY = 4_000_000;
/** Charged for each entry's own objects, so that tiny entries are bounded too. */
const ENTRY_SIZE = 200;

interface Running {
  readonly outcome: Promise<Result>;
  readonly controller: AbortController;
  waiting: number;
}

/**
 * Remembers slow calls, because inserting a row makes Excel repeat them all. Equal calls share one job, which
 * stops only when the last of them is cancelled: Excel may start a call again before it cancels the first.
 */
export class CallCache {
  private readonly running = new Map<string, Running>();
  /** The least recently used comes first. */
  private readonly finished = new Map<string, { outcome: Promise<Result>; size: number }>();
  private size = 0;

  constructor(
    private readonly run: typeof runInBackground = runInBackground,
    private readonly capacity: number = CAPACITY,
  ) {}

  call(name: string, args: Cells[], signal: AbortSignal): Promise<Result> {
    if (signal.aborted) return Promise.reject(abortError());
    const key = name + JSON.stringify(args);
    const known = this.finished.get(key);
    if (!known) return this.join(key, this.running.get(key) ?? this.start(key, name, args), signal);
    this.finished.delete(key);
    this.finished.set(key, known);
    return known.outcome;
  }

  private start(key: string, name: string, args: Cells[]): Running {
    const controller = new AbortController();
    const job: Running = {
      outcome: this.run(name, args, { signal: controller.signal }),
      controller,
      waiting: 0,
    };
    this.running.set(key, job);
    const finish = (lasting: Result | string | undefined): void => {
      if (controller.signal.aborted) return;
      this.running.delete(key);
      if (lasting !== undefined) this.remember(key, job.outcome, JSON.stringify(lasting).length);
    };
    // A refusal follows from the arguments just as a result does. A crash may not happen twice.
    job.outcome.then(finish, (error: unknown) =>
      finish(error instanceof InputError || error instanceof NoAnswerError ? error.message : undefined),
    );
    return job;
  }

  private join(key: string, job: Running, signal: AbortSignal): Promise<Result> {
    job.waiting += 1;
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        reject(abortError());
        job.waiting -= 1;
        if (job.waiting > 0) return;
        this.running.delete(key);
        job.controller.abort();
      };
      signal.addEventListener("abort", leave);
      job.outcome.finally(() => signal.removeEventListener("abort", leave)).then(resolve, reject);
    });
  }

  private remember(key: string, outcome: Promise<Result>, outcomeSize: number): void {
    const size = ENTRY_SIZE + key.length + outcomeSize;
    if (size > this.capacity) return;
    this.finished.set(key, { outcome, size });
    this.size += size;
    for (const [oldKey, old] of this.finished) {
      if (this.size <= this.capacity) break;
      this.finished.delete(oldKey);
      this.size -= old.size;
    }
  }
}
