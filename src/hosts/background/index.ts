import type { Answer } from "../../functions/define";
import type { CalculateOptions } from "../../taskpane/workbook/workbook";
import { abortError, type Request, unpackError, WORKER_NAME } from "./messages";
import { type Job, WorkerPool } from "./pool";

/** The page's own script, which is known only while it first runs. As a worker it costs no second download. */
let workerScript = (globalThis.document?.currentScript as HTMLScriptElement | null | undefined)?.src;

/** For a page whose script cannot serve as a worker: names the one beside it that can. */
export function chooseWorkerScript(name: string): void {
  // The page's query names its build, so that no cache pairs it with the worker of an older one.
  workerScript &&= new URL(name + new URL(workerScript).search, workerScript).href;
}

export function canUseWorkers(): boolean {
  return workerScript !== undefined && typeof Worker !== "undefined";
}

function createWorker(): Worker | undefined {
  if (!canUseWorkers()) return undefined;
  try {
    return new Worker(workerScript!, { name: WORKER_NAME });
  } catch {
    // A page opened from a file may not start workers.
    workerScript = undefined;
    return undefined;
  }
}

/** One core is left for the spreadsheet and one for the quick lane. */
const longLanes = Math.min(4, Math.max(1, (globalThis.navigator?.hardwareConcurrency ?? 0) - 2));
const pool = new WorkerPool(createWorker, longLanes);

/**
 * Runs a worksheet function in a Web Worker, or in line where there is none. It rejects with the function's
 * own InputError or NoAnswerError, or with an error named AbortError once `signal` aborts.
 */
export function runInBackground(request: Request, options: CalculateOptions = {}): Promise<Answer> {
  const { signal, onProgress } = options;
  if (signal?.aborted) return Promise.reject(abortError());
  let cancel: () => void;
  return new Promise<Answer>((resolve, reject) => {
    const job: Job = {
      request,
      fail: reject,
      reply(message) {
        if (message.kind === "progress") onProgress?.(message.fraction);
        else if (message.kind === "result") resolve(message.answer);
        else if (message.kind === "error") reject(unpackError(message.error));
      },
    };
    cancel = () => pool.cancel(job);
    signal?.addEventListener("abort", cancel);
    pool.add(job);
  }).finally(() => signal?.removeEventListener("abort", cancel));
}
