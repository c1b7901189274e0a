import { IQDESIGN, IQFIT, IQMAXIMIN } from "../../src/functions";
import { DEER, deerTimes, STUDY } from "../support/deer";
import { errorCell, excelCalls, prepareRuntime } from "./excelRuntime";
import { useBrowser } from "./harness";
import { allowEndlessJobs, closeTo, DEER_DESIGN, ENDLESS, hurry, spinningWorker } from "./support";

const { open } = useBrowser();
const box = (spread: number) => [[deerTimes(1 - spread)], [deerTimes(1 + spread)]];

async function openAddIn() {
  const { page } = await open("taskpane.html", { prepare: prepareRuntime });
  return { page, ...excelCalls(page) };
}

test("Microsoft's runtime gets the deer design and the study's efficiency", async () => {
  const { call } = await openAddIn();
  expect((await call("IQDESIGN", [DEER], 1, 14, "D")).value).toEqual(DEER_DESIGN);
  expect((await call("IQEFFICIENCY", [STUDY], [DEER], 1, 14)).value).toEqual(closeTo([[0.788]], 3));
});

test("arguments with suggested values take other things too", async () => {
  const { call } = await openAddIn();
  const expected = closeTo(IQDESIGN(DEER, 1, 14), 6);
  for (const [criterion, model] of [
    ["d-optimal", 1],
    [0, 0],
    ["", "iq1"],
    ["D", "x/(a+b*x+c*x^2)"],
  ]) {
    expect((await call("IQDESIGN", [DEER], 1, 14, criterion, null, model)).value).toEqual(expected);
  }
});

test("a typed formula is fitted as in the source, with the part of ml-matrix that the build keeps", async () => {
  const { call } = await openAddIn();
  const data = [[[1, 2, 4, 8, 16]], [[2.6, 4.1, 5.6, 7.4, 8.3]], "a*x/(b+x)"] as const;
  expect((await call("IQFIT", ...data)).value).toEqual(closeTo(IQFIT(...(data as any)), 8));
});

test("a refusal reaches the cell with its message, from a worker too", async () => {
  const { page, call } = await openAddIn();
  const refusal = { failed: true, errorCode: 7, value: expect.stringMatching(/criterion.*"Z"/) };
  expect(await call("IQDESIGN", [DEER], 1, 14, "Z")).toMatchObject(refusal);
  expect(page.workers()).toEqual([]);
  const longDesign = Array.from({ length: 5000 }, () => [2]);
  expect(await call("IQEFFICIENCY", longDesign, [DEER], 1, 14, "Z")).toMatchObject(refusal);
  expect(page.workers()).toHaveLength(1);
});

test("a #N/A among the responses is a missing one, and any other error is passed on", async () => {
  const { call } = await openAddIn();
  const rates = (fourth: unknown) => [1900, 2390, 2520, fourth, 2400, 2260, 1870, 1510] as number[];
  const expected = IQFIT(STUDY, rates(null)).map((row) =>
    row.map((value) => expect.closeTo(value as number, 10)),
  );
  expect((await call("IQFIT", [STUDY], [rates(errorCell("#N/A"))])).value).toEqual(expected);
  const passedOn = await call("IQFIT", [STUDY], [rates(errorCell("#VALUE!"))]);
  expect(passedOn).toMatchObject({
    failed: true,
    errorCode: 7,
    value: expect.stringContaining("y holds the error"),
  });
});

test("a call that overstays moves to a worker, holds up no other call, and stops when cancelled", async () => {
  const { page, call, start, cancel, outcome, isFinished } = await openAddIn();
  await allowEndlessJobs(page);
  await hurry(page);
  const [low, high] = box(0.5);
  const expected = closeTo(IQMAXIMIN(low, high, 1, 14), 6);
  expect((await call("IQMAXIMIN", low, high, 1, 14)).value).toEqual(expected);

  let long = 0;
  const worker = await spinningWorker(
    page,
    async () => (long = await start("IQMAXIMIN", low, high, 1, ENDLESS)),
  );
  expect((await call("IQDESIGN", [DEER], 1, 14)).value).toHaveLength(3);
  expect((await call("IQMAXIMIN", ...box(0.01), 1, 14)).value).toHaveLength(3);
  expect(await isFinished(long)).toBe(false);

  await Promise.all([worker.waitForEvent("close"), cancel(long)]);
  expect(await outcome(long)).toMatchObject({ failed: true, value: expect.stringContaining("cancelled") });

  // A repeat comes from memory: no worker could answer it now.
  await Promise.all(page.workers().map((idle) => idle.evaluate("onmessage = null")));
  expect((await call("IQMAXIMIN", low, high, 1, 14)).value).toEqual(expected);
});

test("it still answers if its worker cannot load", async () => {
  const { page, call } = await openAddIn();
  await hurry(page);
  const refused: string[] = [];
  await page.context().route(/taskpane\.js/, (route) => {
    refused.push(new URL(route.request().url()).search);
    return route.fulfill({ status: 404 });
  });
  expect((await call("IQMAXIMIN", ...box(0.01), 1, 14)).value).toHaveLength(3);
  // The worker is the page's own script, so it is never of another build.
  const pageScript = await page.locator('script[src^="taskpane.js?"]').getAttribute("src");
  expect(refused).toEqual([pageScript!.replace("taskpane.js", "")]);
});
