import { Refusal } from "../../core/errors";
import { runInBackground } from ".";
import { abortError, type Outcome, type Request } from "./messages";

/** The size of all remembered arguments and results, in characters of JSON. */
const CAPACITY = 4_000_000;
/** Charged for each entry's own objects, so that tiny entries are bounded too. */
const ENTRY_SIZE = 200;

interface Running {
  readonly outcome: Promise<Outcome>;
  readonly controller: AbortController;
  waiting: number;
}

const keyOf = ({ name, args, decimalMark }: Request): string => JSON.stringify([name, decimalMark, args]);

/**
 * Remembers slow calls, because inserting a row makes Excel repeat them all. Equal calls share one job, which
 * stops only when the last of them is cancelled: Excel may start a call again before it cancels the first.
 */
export class CallCache {
  private readonly running = new Map<string, Running>();
  /** The least recently used comes first. */
  private readonly finished = new Map<string, { outcome: Outcome; size: number }>();
  /** The functions that have ever been remembered. Calls of the others are spared the cost of a key. */
  private readonly names = new Set<string>();
  private size = 0;

  constructor(
    private readonly run: typeof runInBackground = runInBackground,
    private readonly capacity: number = CAPACITY,
  ) {}

  recall(request: Request): Outcome | undefined {
    return this.names.has(request.name) ? this.use(keyOf(request)) : undefined;
  }

  /** A refusal follows from the arguments just as a result does. A crash may not happen twice. */
  remember(request: Request, outcome: Outcome, key: string = keyOf(request)): void {
    const lasting =
      "error" in outcome ? outcome.error instanceof Refusal && outcome.error.explanation : outcome;
    if (!lasting || this.finished.has(key)) return;
    const size = ENTRY_SIZE + key.length + JSON.stringify(lasting).length;
    if (size > this.capacity) return;
    this.names.add(request.name);
    this.finished.set(key, { outcome, size });
    this.size += size;
    for (const [oldKey, old] of this.finished) {
      if (this.size <= this.capacity) break;
      this.finished.delete(oldKey);
      this.size -= old.size;
    }
  }

  /** Has a worker do the call, unless it is remembered or under way. */
  async call(request: Request, signal: AbortSignal): Promise<Outcome> {
    if (signal.aborted) return { error: abortError() };
    const key = keyOf(request);
    return this.use(key) ?? this.join(key, this.running.get(key) ?? this.start(key, request), signal);
  }

  private use(key: string): Outcome | undefined {
    const known = this.finished.get(key);
    if (known && this.finished.delete(key)) this.finished.set(key, known);
    return known?.outcome;
  }

  private start(key: string, request: Request): Running {
    const controller = new AbortController();
    const finish = (outcome: Outcome): Outcome => {
      if (controller.signal.aborted) return outcome;
      this.running.delete(key);
      this.remember(request, outcome, key);
      return outcome;
    };
    const work = this.run(request, { signal: controller.signal });
    const job = { outcome: work.then(finish, (error) => finish({ error })), controller, waiting: 0 };
    this.running.set(key, job);
    return job;
  }

  private join(key: string, job: Running, signal: AbortSignal): Promise<Outcome> {
    job.waiting += 1;
    return new Promise((resolve) => {
      const leave = (): void => {
        resolve({ error: abortError() });
        job.waiting -= 1;
        if (job.waiting > 0) return;
        this.running.delete(key);
        job.controller.abort();
      };
      signal.addEventListener("abort", leave);
      void job.outcome.finally(() => signal.removeEventListener("abort", leave)).then(resolve);
    });
  }
}
