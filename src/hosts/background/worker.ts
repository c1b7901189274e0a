import { findFunction } from "../catalogue";
import { packError, type Reply, type Request, WORKER_NAME } from "./messages";

/** Progress is passed on in steps this large, so that a busy solver cannot flood the page. */
const PROGRESS_STEP = 0.01;

/** Does one job from start to finish: in a worker, or in line where there is none. */
export function answer({ name, args, decimalMark }: Request, reply: (message: Reply) => void): void {
  reply({ kind: "started" });
  let reported = -Infinity;
  const progress = (fraction: number): void => {
    if (!(fraction >= reported + PROGRESS_STEP)) return;
    reported = fraction;
    reply({ kind: "progress", fraction });
  };
  try {
    reply({ kind: "result", answer: findFunction(name).run(args, { progress, decimalMark }) });
  } catch (error) {
    reply({ kind: "error", error: packError(error) });
  }
}

/** Lets one script be both a page's and its worker's: it answers jobs in a worker, and runs `inPage` elsewhere. */
export function serveOr(inPage: () => void): void {
  if (typeof self === "undefined" || self.name !== WORKER_NAME) inPage();
  else self.onmessage = ({ data }: MessageEvent<Request>) => answer(data, (reply) => self.postMessage(reply));
}
