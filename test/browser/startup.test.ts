// The pane's page under Microsoft's real office.js, with a stand-in for Excel on Windows.
import type { Page } from "playwright-core";
import { DEER } from "../support/deer";
import { useOfficeJs } from "./excelRuntime";
import { useBrowser } from "./harness";

const { open } = useBrowser();

/**
 * Runs in the page. Like Excel, it sends its first call as soon as Office.js listens for calls, and notes
 * what was registered by then. The numbers are those of Office.js's undocumented bridge.
 */
function windowsHost(deer: number[]) {
  if (window !== top) return;
  const page = window as any;
  const sets = {
    excelapi: "1.17",
    sharedruntime: "1.1",
    customfunctions: "1.9",
    customfunctionsruntime: "1.4",
  };
  const context = {
    GetAppType: 1,
    GetAppVersion: "16.01",
    GetHostFullVersion: "16.0.19000.1",
    GetAppUILocale: "en-US",
    GetAppDataLocale: "en-US",
    GetAppCapabilities: 1,
    GetActivationMode: 1,
    GetControlIntegrationLevel: 0,
    GetInitialDisplayMode: 2,
    GetDialogRequirementMatrix: "{}",
    GetFeatureGates: "{}",
    GetSettings: { Read() {}, Write() {} },
    GetSupportedMatrix: JSON.stringify(sets),
  };
  const [API_REQUEST, API_MESSAGE, INVOKE] = [93, 33, 1000];
  const array = (...items: unknown[]) => ({
    toArray: () => items,
    dimensions: () => 1,
    lbound: () => 0,
    ubound: () => items.length - 1,
    getItem: (i: number) => items[i],
  });
  const parameterValues = [[deer], 1, 14, null, null, null, null];
  const call = JSON.stringify({ invocationId: 1, functionName: "IQDESIGN", parameterValues, flags: 5 });
  const external = {
    GetContext: () => new Proxy({}, { get: (_, key) => () => context[key] ?? "" }),
    Execute(id: number, parameters: unknown, done: (reply: unknown) => void) {
      if (/SetInvocation/.test(JSON.stringify(parameters))) page.answer = JSON.stringify(parameters);
      setTimeout(done, 0, array(0, id === API_REQUEST ? array(200, array(), '{"Results":[]}') : null));
    },
    RegisterEvent(id: number, _: unknown, handler: any, done: (reply: unknown) => void) {
      setTimeout(done, 0, array(0));
      if (id === API_MESSAGE) setTimeout(handler, 0, id, array(array(1, INVOKE, "", call, null)));
    },
    UnregisterEvent() {},
  };
  Object.defineProperty(window, "external", { value: external });
}

/** Opens the page with some of its requests held back or refused, and gives the first cell's answer. */
async function firstAnswer(hinder?: (page: Page) => Promise<unknown>) {
  const { page } = await open("taskpane.html?_host_Info=Excel$Win32$16.01$en-US$$$$19", {
    waitUntil: "domcontentloaded",
    async prepare(page) {
      await page.addInitScript(windowsHost, DEER);
      await useOfficeJs(page);
      await hinder?.(page);
    },
  });
  return { page, answer: await (await page.waitForFunction("window.answer")).jsonValue() };
}

const PANE = /\/pane\.\w+\.js/;

test("a cold start answers the first cell, and then shows the pane", async () => {
  const { page, answer } = await firstAnswer();
  expect(answer).toContain("3.40901");
  await page.locator("#pane .fui-FluentProvider").waitFor();
});

test("a slow server cannot let a call arrive before its function", async () => {
  const { answer } = await firstAnswer((page) =>
    page.route(/taskpane\.js/, async (route) => {
      // Our script comes only after all of Office.js, which has then had every chance to start without it.
      await page.waitForFunction("window.Excel");
      await page.waitForTimeout(1000);
      await route.continue();
    }),
  );
  expect(answer).toContain("3.40901");
});

test("a call is answered while the pane is still loading", async () => {
  const { page, answer } = await firstAnswer((page) => page.route(PANE, () => undefined));
  expect(answer).toContain("3.40901");
  expect(await page.getByRole("status").textContent()).toContain("Loading");
});

test("cells calculate though the pane fails to load", async () => {
  const { page, answer } = await firstAnswer((page) => page.route(PANE, (route) => route.abort()));
  expect(answer).toContain("3.40901");
  expect(await page.getByRole("alert").textContent()).toContain("The pane could not start");
});
