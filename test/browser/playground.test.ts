import path from "node:path";
import { pathToFileURL } from "node:url";
import { IQDESIGN, IQFIT } from "../../src/functions";
import { FUNCTIONS } from "../../src/hosts/catalogue";
import { DEER } from "../support/deer";
import { DIST, readCells, useBrowser, waitForCell } from "./harness";
import { enter, onSheet, select, write } from "./paneDriver";
import { allowEndlessJobs, closeTo, DEER_DESIGN, ENDLESS, hurry, spinningWorker } from "./support";

const { openPlayground } = useBrowser();

test("it opens offline on the deer example, and a typed formula spills", async () => {
  const { page, errors, blocked } = await openPlayground();
  expect(await readCells(page, "B2:D2")).toEqual([DEER]);
  expect(await readCells(page, "B10:C12")).toEqual(DEER_DESIGN);
  expect(await readCells(page, "B15")).toEqual(closeTo([[0.788]], 3));

  await page.locator("#sheet").click({ position: { x: 850, y: 400 } });
  await select(page, "H12");
  await page.keyboard.type("=");
  await page.waitForFunction("univerAPI.getActiveWorkbook().isCellEditing()");
  await page.keyboard.type("IQDESIGN(B2:D2,");
  // Once the arguments' hint has replaced the list of functions, Enter cannot pick from that list.
  await page.getByText("[lower]").waitFor();
  await page.keyboard.type('1,14,"D")\n');
  await waitForCell(page, "I14");
  expect(await readCells(page, "H12:I14")).toEqual(DEER_DESIGN);
  expect([...errors, ...blocked]).toEqual([]);
});

test("a long number is rounded to fit its column, and a tiny one keeps its digits", async () => {
  const recordDrawnText = () => {
    const drawn = ((window as any).drawn = new Set());
    const { fillText } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.fillText = function (...args) {
      drawn.add(args[0]);
      fillText.apply(this, args);
    };
  };
  const { page } = await openPlayground({ prepare: (page) => page.addInitScript(recordDrawnText) });
  await write(page, [2, 3], [[-2 / 3], [2e-5 / 3]]);
  await page.waitForFunction(`[...drawn].filter((text) => /^-?[06]\\.66/.test(text)).length >= 2`);
  expect(await page.evaluate("[...drawn]")).toEqual(
    expect.arrayContaining([expect.stringMatching(/^-0\.6+7$/), expect.stringMatching(/^6\.6+7E-06$/)]),
  );
});

test("an error's reason is shown, follows its cell, and stops nothing", async () => {
  const { page } = await openPlayground();
  await enter(page, "B5", "<b>");
  expect(await waitForCell(page, "B10", 1)).toBe("#VALUE!");
  await onSheet(page, (sheet) => void sheet.insertRowsBefore(7, 1));
  await select(page, "B11");
  await page.locator("#message.error").waitFor();
  expect(await page.locator("#message").textContent()).toMatch(/^#VALUE! criterion.*"<b>"/);

  const explanation = page
    .locator("#pane")
    .getByText(/IQDESIGN gives #VALUE! in the selected cell/)
    .locator("..");
  expect(await explanation.textContent()).toMatch(/criterion.*"<b>"/);

  await enter(page, "B5", "E");
  await waitForCell(page, "B11", "#VALUE!");
  expect(await readCells(page, "B11:C13")).toEqual(closeTo(IQDESIGN(DEER, 1, 14, "E"), 8));
  await page.locator("#message:not(.error)").waitFor();
  await explanation.waitFor({ state: "detached" });
});

test("a blank or #N/A is skipped, a zero is kept, and an error is passed on", async () => {
  const { page } = await openPlayground();
  const data = [
    [1, 1],
    [2, 1.9],
    [3, null],
    [4, 1.8],
    [6, 1.2],
    [9, 0.6],
    [30, 0],
  ];
  await write(page, [0, 9], data);
  await enter(page, "K5", "=NA()");
  data[4][1] = null;
  await enter(page, "J9", "=IQFIT(J1:J7,K1:K7)");
  await waitForCell(page, "J9");
  const kept = data.filter(([, y]) => y !== null);
  expect(await readCells(page, "J9:L9")).toEqual(
    closeTo(
      IQFIT(
        kept.map(([u]) => u),
        kept.map(([, y]) => y),
      ),
      6,
    ),
  );

  await enter(page, "J11", "=IQDESIGN(B2:D2,1/0,14)");
  expect(await waitForCell(page, "J11")).toBe("#DIV/0!");
});

test("a call that overstays moves to a worker, which ends when the inputs change", async () => {
  const { page, errors } = await openPlayground({ prepare: allowEndlessJobs });
  await hurry(page);
  await enter(page, "J1", "=IQMAXIMIN(B2:D2*0.99,B2:D2*1.01,B3,B4)");
  expect(await waitForCell(page, "J3")).toBe(14);

  const worker = await spinningWorker(page, () => enter(page, "B4", ENDLESS));
  await Promise.all([worker.waitForEvent("close"), enter(page, "B4", 12)]);
  expect(await waitForCell(page, "J3", 14)).toBe(12);
  expect(errors).toEqual([]);
});

test("the example on every help page works in an empty sheet", async () => {
  const { page } = await openPlayground();
  const shown = {};
  for (const { spec } of FUNCTIONS) {
    await page.evaluate("void univerAPI.getActiveWorkbook().insertSheet()");
    await enter(page, "A1", spec.example);
    shown[spec.name] = await waitForCell(page, "A1");
  }
  expect(Object.entries(shown).filter(([, value]) => String(value).startsWith("#"))).toEqual([]);
});

test("it also works opened from a file, where there are no workers", async () => {
  const { page } = await openPlayground();
  await page.goto(pathToFileURL(path.join(DIST, "playground/index.html")).href);
  await waitForCell(page, "B15");
  await enter(page, "J1", "=IQMAXIMIN(B2:D2*0.99,B2:D2*1.01,1,14)");
  expect(await waitForCell(page, "J3")).toBe(14);
});
