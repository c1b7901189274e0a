import { useState } from "react";
import { buildBlock, type Contents } from "../../block";
import { usePane } from "../../context";
import type { PaneState } from "../../state/state";
import { problemOf } from "../../study/problems";
import type { Block } from "../../workbook/block";
import type { Place } from "../../workbook/workbook";

export type Insertion =
  | { readonly kind: "idle" | "working" }
  | { readonly kind: "asking"; readonly block: Block; readonly place: Place }
  | { readonly kind: "done"; readonly sheet: string; readonly place?: Place }
  | { readonly kind: "failed"; readonly message: string };

const IDLE: Insertion = { kind: "idle" };

interface Inserter {
  readonly insertion: Insertion;
  start(contents: Contents): void;
  /** Answers the question whether to replace what is in the way. */
  answer(replace: boolean): void;
}

export function useInsert(): Inserter {
  const { workbook, store, runner, state } = usePane();
  const [latest, setLatest] = useState<{ insertion: Insertion; state?: PaneState }>({ insertion: IDLE });
  // A question or a message lapses when an entry changes, so that no block outlives what it was built from.
  const insertion = latest.state === state || latest.insertion.kind === "working" ? latest.insertion : IDLE;

  function perform(work: () => Promise<Insertion>): void {
    setLatest({ insertion: { kind: "working" }, state });
    void work()
      .catch((error): Insertion => ({ kind: "failed", message: problemOf(error, "seed").message }))
      .then((insertion) => setLatest({ insertion, state }));
  }

  async function write(block: Block, place?: Place): Promise<Insertion> {
    return { kind: "done", sheet: await workbook.insert(block, place), place };
  }

  return {
    insertion,
    start: (contents) =>
      perform(async () => {
        const block = await buildBlock(contents, runner());
        await store.flush();
        if (state.insert.destination === "newSheet") return write(block);
        const place = await workbook.findPlace(block);
        return place.occupied ? { kind: "asking", block, place } : write(block, place);
      }),
    answer(replace) {
      if (replace && insertion.kind === "asking") perform(() => write(insertion.block, insertion.place));
      else setLatest({ insertion: IDLE });
    },
  };
}
