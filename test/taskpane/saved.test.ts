import fs from "node:fs";
import path from "node:path";
import { IQEXACT } from "../../src/functions";
import { planOf, worthOf } from "../../src/taskpane/answers/plan";
import { totalOf } from "../../src/taskpane/input/allocation";
import { EXAMPLES } from "../../src/taskpane/state/examples";
import { blockOf, without } from "../../src/taskpane/state/facts";
import { migrate } from "../../src/taskpane/state/migrate";
import { readSaved, writeSaved } from "../../src/taskpane/state/saved";
import { BLANK } from "../../src/taskpane/state/state";
import { Store } from "../../src/taskpane/state/store";
import { STATE_KEY } from "../../src/taskpane/workbook/rules";
import { DEER } from "../support/deer";
import { pasted, run } from "./support";

// Workbooks hold these formats. Never edit the files: a new format gets a new one beside them.
const fixture = (name: string) => fs.readFileSync(path.join(__dirname, `fixtures/${name}.json`), "utf8");
const [VERSION_1, VERSION_2] = [fixture("state-version-1"), fixture("state-version-2")];

/** States of the first release, each with the best design and the whole runs that it gave. */
const RELEASED: any[] = JSON.parse(fixture("studies-version-1"));

describe("a state of format 1", () => {
  const old = JSON.parse(VERSION_1).state;

  test("opens whole", async () => {
    expect(STATE_KEY).toBe("IQDesign.pane");
    expect(readSaved(VERSION_1)).toEqual({ kind: "format1", state: old });
    const state = await migrate(old, run);
    expect(blockOf(state.study).map((row) => row.filter((cell) => cell !== null))).toEqual([
      ["Model", "IQ1"],
      ["Parameter", "θ0", 0.0002865],
      ["Parameter", "θ1", 0.0002117],
      ["Parameter", "θ2", 0.0000301],
      ["Setting", "Week", 1, 14],
      ["Response", "Milk yield"],
      ["Noise", "constant", 400],
      ["Aim", "D"],
      ["Runs", 12],
      ["Allowed", 1, 2, 3, 4, 5],
      ["Allowed", 6, 10, 14],
    ]);
    expect(state).toMatchObject({
      step: "plan",
      guess: {
        formula: "a*x/(b+x)",
        earlier: { FORMULA: [["a", 2]] },
        sketch: { "Peaks at": 3, "Peak height": 2500, "Half height at": 0.6 },
        pilot: pasted("1\t1800\n3\t2500"),
      },
      test: { alpha: 0.05 },
      own: { design: pasted("1 2 3 4 5 6 10 14"), repeats: 3, predictAt: 21 },
      bench: { seed: 7 },
      insert: { live: false, destination: "selection" },
    });
    expect(readSaved(writeSaved(state))).toEqual({ kind: "state", state });
  });

  test.each(RELEASED)("with $title means the same study", async ({ state, best, runs }) => {
    const { study } = await migrate(state, run);
    const efficiency = async (design: any, judged = study) =>
      (await worthOf({ design, study: judged }, run)).overall;
    const shares = without(study, "Runs", "Power", "Allowed", "Existing", "Repeats", "Checks");
    expect(await efficiency(best, shares)).toBeCloseTo(
      await efficiency(await planOf(shares, run), shares),
      2,
    );
    const plan = await planOf(study, run);
    expect(totalOf(plan)).toBe(totalOf(runs));
    if (!study.Checks?.length)
      expect(await efficiency(plan)).toBeGreaterThan((await efficiency(runs)) - 1e-4);
  });

  test("keeps what it could not read, as text", async () => {
    const faulty = {
      ...old,
      model: { ...old.model, name: "UNKNOWN" },
      interval: { lower: "1,400", upper: "x" },
      runs: { ...old.runs, allowed: "a few" },
    };
    const { study } = await migrate(faulty, run);
    expect(study).toMatchObject({
      Model: [["UNKNOWN"]],
      Setting: [["Week", "1,400", "x"]],
      Allowed: [["a few"]],
    });
  });
});

describe("saved state", () => {
  test("of format 2 opens, and is written with the same fields", async () => {
    const { state } = JSON.parse(VERSION_2);
    expect(readSaved(VERSION_2)).toEqual({ kind: "state", state });
    expect(await planOf(state.study, run)).toEqual(
      IQEXACT(12, DEER, 1, 14, "D", null, null, null, [1, 2, 3, 4, 5, 6, 7, 14]),
    );
    const fields = ({ study, link, ...sections }: any) =>
      Object.entries(sections).map(([name, part]) => [name, name === "step" || Object.keys(part as object)]);
    expect(fields(BLANK)).toEqual(fields(state));
  });

  test.each(EXAMPLES)("of the example $title comes back whole", ({ state }) => {
    expect(readSaved(writeSaved(state))).toEqual({ kind: "state", state });
  });

  test.each([
    [undefined, "none"],
    [VERSION_1.replace('"version": 1', '"version": 3'), "newer"],
    ['{"version":7,"anything":[]}', "newer"],
    [VERSION_1.slice(0, 200), "damaged"],
    [VERSION_1.replace('"version": 1', '"version": 0'), "damaged"],
    [VERSION_1.replace('"step": "runs"', '"step": "walk"'), "damaged"],
    [VERSION_1.replace('"lower": "1"', '"lower": 1'), "damaged"],
    [VERSION_1.replace('"value": "2"', '"value": null'), "damaged"],
    [VERSION_1.replace('"version": 1', '"version": 2'), "damaged"],
    [VERSION_2.replace('"Runs": [[12]]', '"Runs": [12]'), "damaged"],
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
    await store.open(BLANK, (old) => migrate(old, run));
    return { store, saveState };
  }

  test("writes nothing until a change, and then once for a burst of typing", async () => {
    const { store, saveState } = await opened(async () => undefined);
    await jest.runAllTimersAsync();
    expect(saveState).not.toHaveBeenCalled();
    for (const alpha of [0.1, 0.01]) store.edit("test", { alpha });
    await jest.runAllTimersAsync();
    expect(saveState.mock.calls).toEqual([[writeSaved({ ...BLANK, test: { alpha: 0.01 } })]]);
  });

  test("leaves no write to land after a flush", async () => {
    const { store, saveState } = await opened(async () => VERSION_1);
    store.goTo("bench");
    await store.flush();
    expect(saveState).toHaveBeenCalledTimes(1);
    await jest.runAllTimersAsync();
    expect(saveState).toHaveBeenCalledTimes(1);
  });

  test.each([
    ["damaged", async () => "{"],
    ["newer", async () => '{"version":3}'],
    ["unread", () => Promise.reject(new Error("busy"))],
  ])("never writes over %s state, until asked", async (trouble, loadState) => {
    const { store, saveState } = await opened(loadState);
    store.goTo("plan");
    await store.flush();
    await jest.runAllTimersAsync();
    expect(saveState).not.toHaveBeenCalled();
    expect(store.snapshot()).toEqual({ state: { ...BLANK, step: "plan" }, trouble });
    await store.save();
    expect(saveState).toHaveBeenCalledTimes(1);
    expect(store.snapshot().trouble).toBeUndefined();
  });

  test("reports a failed write, and tries again at the next change", async () => {
    const { store, saveState } = await opened(async () => undefined);
    saveState.mockRejectedValueOnce(new Error("read-only"));
    store.goTo("plan");
    await jest.runAllTimersAsync();
    expect(store.snapshot().trouble).toBe("unsaved");
    store.goTo("result");
    await jest.runAllTimersAsync();
    expect(store.snapshot().trouble).toBeUndefined();
  });
});
