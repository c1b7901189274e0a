import type { Explanation } from "./errors";
import type { Words } from "./wording";

/** What a host lends to one call. Calls are synchronous, so the innermost one's context is the current one. */
export interface CallContext {
  /** Told of each doubt about a result that is given all the same. */
  readonly caution?: (explanation: Explanation) => void;
  /** Called often during long work. It may throw, to stop that work. */
  readonly checkpoint?: () => void;
  /** Of the host's locale, where that is known. */
  readonly decimalMark?: "." | ",";
}

let current: CallContext = {};

/** Does `work` in a context. What that leaves out is taken from the one around it. */
export function within<T>(context: CallContext, work: () => T): T {
  const outer = current;
  current = { ...outer, ...context };
  try {
    return work();
  } finally {
    current = outer;
  }
}

export function caution(cause: Words, remedy?: Words, argument?: string): void {
  current.caution?.({ cause, remedy, argument });
}

export function checkpoint(): void {
  current.checkpoint?.();
}

export function decimalMark(): CallContext["decimalMark"] {
  return current.decimalMark;
}
