import { useEffect, useMemo, useState } from "react";
import type { Run, Runner } from "./calls";
import { problemOf, type Field, type Outcome } from "../messages/problems";
import { inPaneWords } from "../messages/vocabulary";

export interface Task<T> extends Outcome<T> {
  readonly status: "waiting" | "working" | "cancelled" | "done";
  /** `value`, or for a moment the one before, so that the page does not flicker as the user types. */
  readonly shown?: T;
  /** The work has gone on for long enough to be worth showing. */
  readonly slow?: boolean;
  /** From 0 to 1, once the work has reported any. */
  readonly progress?: number;
  /** Doubts about the value, in the pane's words. */
  readonly cautions?: readonly string[];
  cancel(): void;
  restart(): void;
}

interface Report<I, T> extends Outcome<T> {
  readonly input?: I;
  readonly progress?: number;
  readonly slow?: boolean;
  readonly finished?: boolean;
  readonly last?: T;
  readonly cautions?: readonly string[];
}

/** A pause in typing, after which work starts. */
const START_DELAY_MS = 80;
const SLOW_MS = 500;

/**
 * Does `work` in the background whenever `input` changes identity, dropping the work before. It waits while
 * `input` is undefined. An error that names no field is put beside `home`.
 */
export function useTask<I, T>(
  runner: Runner,
  home: Field,
  input: I | undefined,
  work: (input: I, run: Run) => Promise<T>,
): Task<T> {
  const [report, setReport] = useState<Report<I, T>>({});
  const [cancelledFor, setCancelledFor] = useState<I>();
  const cancelled = input !== undefined && cancelledFor === input;

  useEffect(() => {
    if (input === undefined || cancelled) return;
    const stop = new AbortController();
    const tell = (news: Report<I, T>): void => {
      if (!stop.signal.aborted) setReport((report) => ({ ...report, ...news }));
    };
    setReport(({ last }) => ({ input, last }));
    const timers = [
      setTimeout(() => {
        const cautions = new Set<string>();
        const run = runner({
          signal: stop.signal,
          onProgress: (progress) => tell({ progress }),
          onCaution: (caution) => cautions.add(inPaneWords(caution)),
        });
        work(input, run).then(
          (value) => tell({ finished: true, value, last: value, cautions: [...cautions] }),
          (error) => tell({ finished: true, problem: problemOf(error, home), last: undefined }),
        );
      }, START_DELAY_MS),
      setTimeout(
        () => setReport((now) => (now.finished ? now : { ...now, slow: true, last: undefined })),
        SLOW_MS,
      ),
    ];
    return () => {
      timers.forEach(clearTimeout);
      stop.abort();
    };
  }, [input, cancelled]);

  const controls = { cancel: () => setCancelledFor(input), restart: () => setCancelledFor(undefined) };
  if (input === undefined) return { ...controls, status: "waiting" };
  if (cancelled) return { ...controls, status: "cancelled" };
  const { finished, value, problem, progress, slow, cautions }: Report<I, T> =
    report.input === input ? report : {};
  if (finished) return { ...controls, status: "done", value, problem, cautions, shown: value };
  return { ...controls, status: "working", progress, slow, shown: report.last };
}

/** The parts as one object that keeps its identity while they do, or undefined if any is not ready. */
export function useReady<T extends object>(parts: T): { [K in keyof T]-?: NonNullable<T[K]> } | undefined {
  const values = Object.values(parts);
  return useMemo(
    () => (values.includes(undefined) ? undefined : (parts as { [K in keyof T]-?: NonNullable<T[K]> })),
    values,
  );
}
