import fs from "node:fs";
import path from "node:path";
import { EXAMPLES } from "../../src/taskpane/state/examples";
import { readSaved, writeSaved } from "../../src/taskpane/state/saved";
import { BLANK } from "../../src/taskpane/state/state";
import { Store } from "../../src/taskpane/state/store";
import { STATE_KEY } from "../../src/taskpane/workbook/rules";
import { about, studyOf } from "./support";

// Workbooks hold this format. Never edit the file: a new format gets a new one beside it.
const VERSION_1 = fs.readFileSync(path.join(__dirname, "fixtures/state-version-1.json"), "utf8");

describe("saved state", () => {
  test("of version 1 still opens, and means the same study", async () => {
    expect(STATE_KEY).toBe("IQDesign.pane");
    const saved = readSaved(VERSION_1);
    expect(saved).toEqual({ kind: "state", state: JSON.parse(VERSION_1).state });
    const { best, plan, own } = await studyOf((saved as any).state);
    expect(best.map(([week]) => week)).toEqual(about([1, 3.40901, 14], 6));
    expect(own?.runs).toBe(24);
    expect(plan.request.bench).toMatchObject({
      size: { runs: 12 },
      sigma: 400,
      alpha: 0.05,
      allowed: [1, 2, 3, 4, 5, 6, 10, 14],
    });
  });

  test("is written with the fields of that version, and no others", () => {
    const fields = ({ version, state }: any) => [
      version,
      Object.entries(state).map(([name, part]) => [name, name === "step" || Object.keys(part as object)]),
    ];
    expect(fields(JSON.parse(writeSaved(BLANK)))).toEqual(fields(JSON.parse(VERSION_1)));
  });

  test.each(EXAMPLES)("of the example $title comes back whole", ({ state }) => {
    expect(readSaved(writeSaved(state))).toEqual({ kind: "state", state });
  });

  test.each([
    [undefined, "none"],
    [VERSION_1.replace('"version": 1', '"version": 2'), "newer"],
    ['{"version":7,"anything":[]}', "newer"],
    [VERSION_1.slice(0, 200), "damaged"],
    [VERSION_1.replace('"version": 1', '"version": 0'), "damaged"],
    [VERSION_1.replace('"step": "runs"', '"step": "walk"'), "damaged"],
    [VERSION_1.replace('"lower": "1"', '"lower": 1'), "damaged"],
    [VERSION_1.replace('"value": "2"', '"value": null'), "damaged"],
    ["null", "damaged"],
    [42, "damaged"],
  ])("case %# is told apart", (stored, kind) => {
    expect(readSaved(stored)).toEqual({ kind });
  });
});

describe("the store", () => {
  beforeEach(() => jest.useFakeTimers());
  afterEach(() => jest.useRealTimers());

  async function opened(loadState: () => Promise<unknown>) {
    const saveState = jest.fn(async (_: string) => undefined);
    const store = new Store({ loadState, saveState });
    await store.open(BLANK);
    return { store, saveState };
  }

  test("writes nothing until a change, and then once for a burst of typing", async () => {
    const { store, saveState } = await opened(async () => undefined);
    await jest.runAllTimersAsync();
    expect(saveState).not.toHaveBeenCalled();
    for (const upper of ["1", "14"]) store.edit("interval", { upper });
    await jest.runAllTimersAsync();
    expect(saveState.mock.calls).toEqual([[writeSaved({ ...BLANK, interval: { lower: "0", upper: "14" } })]]);
  });

  test("leaves no write to land after a flush", async () => {
    const { store, saveState } = await opened(async () => VERSION_1);
    store.goTo("insert");
    await store.flush();
    expect(saveState).toHaveBeenCalledTimes(1);
    await jest.runAllTimersAsync();
    expect(saveState).toHaveBeenCalledTimes(1);
  });

  test.each([
    ["damaged", async () => "{"],
    ["newer", async () => '{"version":2}'],
    ["unread", () => Promise.reject(new Error("busy"))],
  ])("never writes over %s state, until asked", async (trouble, loadState) => {
    const { store, saveState } = await opened(loadState);
    store.goTo("aim");
    await store.flush();
    await jest.runAllTimersAsync();
    expect(saveState).not.toHaveBeenCalled();
    expect(store.snapshot()).toEqual({ state: { ...BLANK, step: "aim" }, trouble });
    await store.save();
    expect(saveState).toHaveBeenCalledTimes(1);
    expect(store.snapshot().trouble).toBeUndefined();
  });

  test("reports a failed write, and tries again at the next change", async () => {
    const { store, saveState } = await opened(async () => undefined);
    saveState.mockRejectedValueOnce(new Error("read-only"));
    store.goTo("aim");
    await jest.runAllTimersAsync();
    expect(store.snapshot().trouble).toBe("unsaved");
    store.goTo("runs");
    await jest.runAllTimersAsync();
    expect(store.snapshot().trouble).toBeUndefined();
  });
});
