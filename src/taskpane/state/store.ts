import type { Workbook } from "../workbook/workbook";
import type { Facts } from "./facts";
import type { Format1 } from "./format1";
import { readSaved, writeSaved } from "./saved";
import type { PaneState, Section, Step } from "./state";

/** Why changes are not being kept in the workbook. */
export type Trouble = "damaged" | "newer" | "unread" | "unsaved";

export interface Snapshot {
  /** Undefined until the workbook has answered. */
  readonly state?: PaneState;
  readonly trouble?: Trouble;
  /** Entries that an example or another study has replaced, and that can be brought back. */
  readonly replaced?: PaneState;
}

/** Long enough for a number to be typed in one go. */
const SAVE_DELAY_MS = 500;

/**
 * The pane's state, kept in step with the workbook. Nothing is written until the user changes something,
 * and never over a state that could not be read, unless they ask for that.
 */
export class Store {
  private current: Snapshot = {};
  private readonly listeners = new Set<() => void>();
  private timer?: ReturnType<typeof setTimeout>;
  private writes: Promise<void> = Promise.resolve();

  constructor(private readonly workbook: Pick<Workbook, "loadState" | "saveState">) {}

  readonly snapshot = (): Snapshot => this.current;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  async open(fallback: PaneState, migrate: (old: Format1) => Promise<PaneState>): Promise<void> {
    try {
      const saved = readSaved(await this.workbook.loadState());
      if (saved.kind === "state") this.publish({ state: saved.state });
      else if (saved.kind === "format1") this.publish({ state: await migrate(saved.state) });
      else this.publish({ state: fallback, trouble: saved.kind === "none" ? undefined : saved.kind });
    } catch {
      this.publish({ state: fallback, trouble: "unread" });
    }
  }

  change(update: (state: PaneState) => PaneState): void {
    const { state, trouble } = this.current;
    if (!state) return;
    this.publish({ ...this.current, state: update(state) });
    if (trouble !== undefined && trouble !== "unsaved") return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.save(), SAVE_DELAY_MS);
  }

  /** The other sections keep their identity, so nothing is worked out again for them. */
  edit<S extends Section>(section: S, changes: Partial<PaneState[S]>): void {
    this.change((state) => ({ ...state, [section]: { ...state[section], ...changes } }));
  }

  editStudy(update: (study: Facts) => Facts): void {
    this.change((state) => ({ ...state, study: update(state.study) }));
  }

  /** Changes the state wholesale. If `worthKeeping`, what it was can be brought back. */
  replace(next: PaneState, worthKeeping: boolean): void {
    if (worthKeeping) this.current = { ...this.current, replaced: this.current.state };
    this.change(() => next);
  }

  /** Brings back the entries that were replaced, or lets them go. */
  settleReplaced(bringBack: boolean): void {
    const { replaced, ...rest } = this.current;
    this.publish(rest);
    if (replaced && bringBack) this.change(() => replaced);
  }

  goTo(step: Step): void {
    this.change((state) => ({ ...state, step }));
  }

  /** Writes a change that is still waiting, so that the write cannot land after an insert and be undone first. */
  flush(): Promise<void> {
    return this.timer === undefined ? this.writes : this.save();
  }

  /** Writes the state now, over whatever the workbook holds. */
  save(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.writes = this.writes.then(async () => {
      if (!this.current.state) return;
      const trouble = await this.workbook.saveState(writeSaved(this.current.state)).then(
        () => undefined,
        (): Trouble => "unsaved",
      );
      if (trouble !== this.current.trouble) this.publish({ ...this.current, trouble });
    });
    return this.writes;
  }

  private publish(snapshot: Snapshot): void {
    this.current = snapshot;
    this.listeners.forEach((listener) => listener());
  }
}
