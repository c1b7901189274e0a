import type { Progress } from "../../core/types";
import type { Cells } from "../../functions/cells/cell";
import type { Result } from "../../functions/define";
import { abortError, unpackError, WORKER_NAME } from "./messages";
import { type Job, WorkerPool } from "./pool";

export interface BackgroundOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: Progress;
}

/** Known only while a script first runs. The build puts functions.js beside each page's script. */
const pageScript = (globalThis.document?.currentScript as HTMLScriptElement | null | undefined)?.src;

function createWorker(): Worker | undefined {
  if (!pageScript || typeof Worker === "undefined") return undefined;
  // The page's query names its build, so that no cache pairs it with the worker of an older one.
  const script = new URL(`functions.js${new URL(pageScript).search}`, pageScript);
  try {
    return new Worker(script, { name: WORKER_NAME });
  } catch {
    // A page opened from a file may not start workers.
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
export function runInBackground(
  name: string,
  args: Cells[],
  options: BackgroundOptions = {},
): Promise<Result> {
  const { signal, onProgress } = options;
  if (signal?.aborted) return Promise.reject(abortError());
  let cancel: () => void;
  return new Promise<Result>((resolve, reject) => {
    const job: Job = {
      request: { name, args },
      fail: reject,
      reply(message) {
        if (message.kind === "progress") onProgress?.(message.fraction);
        else if (message.kind === "result") resolve(message.result);
        else if (message.kind === "error") reject(unpackError(message.error));
      },
    };
    cancel = () => pool.cancel(job);
    signal?.addEventListener("abort", cancel);
    pool.add(job);
  }).finally(() => signal?.removeEventListener("abort", cancel));
}
