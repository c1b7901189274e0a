import { useState } from "react";
import { usePane } from "../context";
import { messageOf } from "../messages/problems";
import type { PaneState } from "../state/state";
import { TOP_LEFT, type Block, type Position } from "../workbook/block";
import type { Place } from "../workbook/workbook";

/** A block, and what to do once it lies in a sheet. */
export interface Job {
  readonly block: Block;
  after?(corner: Position & { readonly sheetId: string }): void;
}

export type Insertion =
  | { readonly kind: "idle" | "working" }
  | { readonly kind: "asking"; readonly job: Job; readonly place: Place }
  | { readonly kind: "done"; readonly sheet: string; readonly place?: Place }
  | { readonly kind: "failed"; readonly message: string };

const IDLE: Insertion = { kind: "idle" };

interface Inserter {
  readonly insertion: Insertion;
  start(build: () => Job, atSelection: boolean): void;
  /** Answers the question whether to replace what is in the way. */
  answer(replace: boolean): void;
}

export function useInsert(): Inserter {
  const { workbook, store, state } = usePane();
  const [latest, setLatest] = useState<{ insertion: Insertion; state?: PaneState }>({ insertion: IDLE });
  // A question or a message lapses when an entry changes, so that no block outlives what it was built from.
  const current =
    JSON.stringify({ ...latest.state, link: null }) === JSON.stringify({ ...state, link: null });
  const insertion = current || latest.insertion.kind === "working" ? latest.insertion : IDLE;

  function perform(work: () => Promise<Insertion>): void {
    setLatest({ insertion: { kind: "working" } });
    void work()
      .catch((error): Insertion => ({ kind: "failed", message: messageOf(error) }))
      .then((insertion) =>
        setLatest({ insertion, state: insertion.kind === "done" ? store.snapshot().state : state }),
      );
  }

  async function write({ block, after }: Job, place?: Place): Promise<Insertion> {
    const sheet = await workbook.insert(block, place);
    after?.(place ?? { ...TOP_LEFT, sheetId: (await workbook.activeCell()).sheetId });
    return { kind: "done", sheet, place };
  }

  return {
    insertion,
    start: (build, atSelection) =>
      perform(async () => {
        const job = build();
        await store.flush();
        if (!atSelection) return write(job);
        const place = await workbook.findPlace(job.block);
        return place.occupied ? { kind: "asking", job, place } : write(job, place);
      }),
    answer(replace) {
      if (replace && insertion.kind === "asking") perform(() => write(insertion.job, insertion.place));
      else setLatest({ insertion: IDLE });
    },
  };
}
