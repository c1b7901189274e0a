import { isBlank } from "../../functions/cells/number";
import { messageOf } from "../messages/problems";
import { isUntouched } from "../state/examples";
import { keywordsOf, rowsOf, sameRows, type Facts } from "../state/facts";
import type { Link } from "../state/state";
import type { Store } from "../state/store";
import { address, moved, type Area, type Position } from "../workbook/block";
import type { Workbook } from "../workbook/workbook";
import { adopted, opened } from "./adopt";
import { isStudy, TITLES } from "./findStudy";
import { studyAt, studyIn, type Sighting } from "./look";
import { placeFacts, type Change } from "./placeFacts";

/** What the user should know of the link. A question waits for `answer`. */
export interface News {
  readonly message: string;
  readonly asking?: boolean;
}

type Sheets = Pick<Workbook, "activeCell" | "readArea" | "writeCells" | "watch">;

/** Long enough for a number to be typed, or the arrow keys to come to rest. */
const DELAY_MS = { selection: 150, sync: 400 };

const APART = "The pane keeps your entries, apart from the sheet.";

/** Keeps the pane's study and its block in the sheet the same, and opens a block when it is selected. */
export class SheetSync {
  private news?: News;
  private readonly listeners = new Set<() => void>();
  private readonly timers = new Map<string, ReturnType<typeof setTimeout>>();
  private queue: Promise<void> = Promise.resolve();
  /** The facts on which the pane and the block last agreed. */
  private agreed?: { readonly link: Link; readonly facts: Facts };

  constructor(
    private readonly workbook: Sheets,
    private readonly store: Store,
  ) {}

  readonly snapshot = (): News | undefined => this.news;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Call it once the store is open. The sheet may have been edited since the state was saved. */
  start(): Promise<void> {
    let { study, link } = this.store.snapshot().state ?? {};
    if (study && link) this.agreed = { link, facts: study };
    this.store.subscribe(() => {
      const { state } = this.store.snapshot();
      if (state?.link && (state.study !== study || state.link !== link)) this.soon("sync");
      ({ study, link } = state ?? {});
    });
    this.workbook.watch((what) => this.soon(what === "selection" ? what : "sync"));
    return this.inTurn(() => this.sync());
  }

  /** Links the study to the block that has just been written from `facts`. */
  linkTo(link: Link, facts: Facts): void {
    this.agreed = { link, facts };
    this.store.change((state) => ({ ...state, link }));
    this.tell(undefined);
  }

  /** Answers a question, or dismisses other news. */
  answer(replace: boolean): Promise<void> {
    const asking = this.news?.asking;
    this.tell(undefined);
    if (asking && !replace) this.unlink(APART);
    return this.inTurn(async () => (asking && replace ? this.sync(true) : undefined));
  }

  private soon(what: keyof typeof DELAY_MS): void {
    clearTimeout(this.timers.get(what));
    const work = (): Promise<void> => (what === "sync" ? this.sync() : this.follow());
    this.timers.set(
      what,
      setTimeout(() => void this.inTurn(work), DELAY_MS[what]),
    );
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    this.queue = this.queue.then(work).catch((error) => this.unlink(`${messageOf(error)} ${APART}`));
    return this.queue;
  }

  private async follow(): Promise<void> {
    // A chart or a shape may be selected, and then there is no cell.
    const cell = await this.workbook.activeCell().catch(() => undefined);
    const seen = cell && (await studyAt(this.workbook, cell).catch(() => undefined));
    if (!seen) return;
    await this.sync();
    const { state } = this.store.snapshot();
    if (!state || (state.link && startTogether(state.link, seen.link))) return;
    const { facts, copy } = seen.found;
    if (copy && keywordsOf(facts, state.study).every((key) => sameRows(facts, state.study, key))) return;
    this.agreed = { link: seen.link, facts };
    this.store.replace(opened(state, facts, copy ? null : seen.link), !isUntouched(state));
    this.tell(undefined);
  }

  /** Takes what has changed in the sheet, and then writes what has changed in the pane. */
  private async sync(replace = false): Promise<void> {
    const linked = this.store.snapshot().state?.link;
    if (!linked) return;
    const seen = await studyIn(this.workbook, linked);
    const { state } = this.store.snapshot();
    if (state?.link !== linked) return;
    if (!seen) return this.unlink(`The study is no longer at ${address(linked)}. ${APART}`);

    // Entries that were brought back have a link that nothing was agreed on, and then the sheet is right.
    const base = this.agreed && startTogether(this.agreed.link, linked) ? this.agreed.facts : state.study;
    const { facts } = seen.found;
    const edited = keywordsOf(base, facts).filter((key) => !sameRows(base, facts, key));
    let next = adopted(state, Object.fromEntries(edited.map((key) => [key, rowsOf(facts, key)])));
    if (JSON.stringify(seen.link) !== JSON.stringify(linked)) next = { ...next, link: seen.link };
    this.agreed = { link: seen.link, facts };
    if (next !== state) this.store.change(() => next);
    // Between one model and the next there may be too little to know the block by, and it would be lost.
    if (isStudy(next.study)) await this.write(seen, next.study, replace);
  }

  private async write(seen: Sighting, study: Facts, replace: boolean): Promise<void> {
    const { link, origin } = seen;
    const changes = placeFacts(seen.strip, seen.found, study).map((change) => moved(change, origin));
    if (changes.length === 0) return this.news?.asking ? this.tell(undefined) : undefined;
    const whole = around([link, ...changes], link);
    const { values, formulas } = await this.workbook.readArea(link.sheetId, whole);
    if (values.some(([first]) => first === TITLES.end))
      return this.unlink(`The study has outgrown its room in the sheet. ${APART} Insert it again.`);
    const inTheWay = changes.filter((change) => {
      const [r, c] = [change.row - whole.row, change.column - whole.column];
      return formulas[r][c] || ((r >= link.rows || c >= link.columns) && !isBlank(values[r][c]));
    });
    if (inTheWay.length > 0 && !replace) {
      const cells = address(around(inTheWay));
      return this.tell({
        message: `This change would replace a formula or other entry in ${cells}.`,
        asking: true,
      });
    }
    await this.workbook.writeCells(link.sheetId, changes);
    const after = await studyIn(this.workbook, { ...link, ...whole });
    if (!after) return this.unlink(APART);
    this.agreed = { link: after.link, facts: after.found.facts };
    this.store.change((state) => (state.link ? { ...state, link: after.link } : state));
    const grew = whole.rows > link.rows || whole.columns > link.columns;
    const hasRoom = seen.strip.values.some(([first]) => first === TITLES.end);
    if (grew && !hasRoom)
      this.tell({
        message: `The study now covers ${address(whole)}. Check that your formulas take all of it.`,
      });
  }

  private unlink(message: string): void {
    if (this.store.snapshot().state?.link) this.store.change((state) => ({ ...state, link: null }));
    this.tell({ message });
  }

  private tell(news: News | undefined): void {
    this.news = news;
    this.listeners.forEach((listener) => listener());
  }
}

function startTogether(a: Link, b: Link): boolean {
  return a.sheetId === b.sheetId && a.row === b.row && a.column === b.column;
}

/** The smallest area that holds these cells, and `area`. */
function around(cells: readonly (Position | Change)[], area?: Area): Area {
  const corner = area && { row: area.row + area.rows - 1, column: area.column + area.columns - 1 };
  const all = corner ? [...cells, corner] : cells;
  const [rows, columns] = [all.map(({ row }) => row), all.map(({ column }) => column)];
  const [row, column] = [Math.min(...rows), Math.min(...columns)];
  return { row, column, rows: Math.max(...rows) - row + 1, columns: Math.max(...columns) - column + 1 };
}
