import fs from "node:fs";
import path from "node:path";
import type { Page } from "playwright-core";
import { DIST } from "./harness";

const RUNTIME = require.resolve("@microsoft/office-js/dist/custom-functions-runtime.js");
const OFFICE_JS = "https://appsforoffice.microsoft.com/lib/1/hosted";
const [INVOKE, CANCEL] = [1000, 1001];
const [CANCELABLE, ALLOWS_ERRORS] = [1, 4];

/** An error cell, as Excel sends it in an argument. */
export const errorCell = (code: string) => ({ type: "CustomFunctionError", code });

export interface Outcome {
  value: any;
  failed?: boolean;
  /** The runtime's own numbers: 7 for #VALUE!, 1 for #N/A. */
  errorCode?: number;
}

/**
 * Runs in the page, and plays Excel's side of the bridge to Microsoft's runtime. The bridge is undocumented,
 * which is why package.json pins the version of @microsoft/office-js.
 */
function installBridge() {
  const host = window as any;
  host.outcomes = {};
  host._richApiNativeBridge = {
    sendMessageToHost(json: string) {
      const { id, message } = JSON.parse(json);
      for (const { Name, ArgumentInfo } of message.body.Actions) {
        if (Name !== "SetInvocationArrayResults") continue;
        for (const [call, succeeded, value, errorCode] of ArgumentInfo.Arguments[0])
          host.outcomes[call] = succeeded ? { value } : { failed: true, value, errorCode };
      }
      const reply = { id, type: 2, message: { statusCode: 200, headers: {}, body: '{"Results":[]}' } };
      setTimeout(() => this.onMessageFromHost(JSON.stringify(reply)));
    },
  };
}

/** Answers a page's requests for Office.js from Microsoft's npm package. */
export function useOfficeJs(page: Page) {
  return page.route(`${OFFICE_JS}/**`, (route) =>
    route.fulfill({ path: route.request().url().replace(OFFICE_JS, path.dirname(RUNTIME)) }),
  );
}

/** Has a page that asks for Office.js get the real custom-functions runtime instead. */
export async function prepareRuntime(page: Page) {
  await page.addInitScript(installBridge);
  // The runtime starts only from a script element that bears its own name.
  const name = path.basename(RUNTIME);
  const body = `document.write('<script src="/${name}"></script>')`;
  await page.route(`${OFFICE_JS}/office.js`, (route) =>
    route.fulfill({ body, contentType: "text/javascript" }),
  );
  await page.route(`**/${name}`, (route) => route.fulfill({ path: RUNTIME }));
}

/** Calls functions as Excel does, going by the built functions.json. */
export function excelCalls(page: Page) {
  const { functions, allowErrorForDataTypeAny } = JSON.parse(
    fs.readFileSync(path.join(DIST, "functions.json"), "utf8"),
  );
  let lastId = 0;

  function send(messageType: number, message: object) {
    const entries = [{ messageCategory: 1, messageType, targetId: "", message }];
    const json = JSON.stringify({ type: 3, message: { entries } });
    return page.evaluate((json) => (window as any)._richApiNativeBridge.onMessageFromHost(json), json);
  }

  async function start(functionName: string, ...args: unknown[]) {
    const { parameters, options } = functions.find(({ id }) => id === functionName);
    const parameterValues = parameters.map(({ dimensionality }, i) => {
      const value = args[i] ?? null;
      return dimensionality === "matrix" && value !== null && !Array.isArray(value) ? [[value]] : value;
    });
    const invocationId = ++lastId;
    const flags = (options.cancelable ? CANCELABLE : 0) | (allowErrorForDataTypeAny ? ALLOWS_ERRORS : 0);
    await send(INVOKE, { invocationId, functionName, parameterValues, flags });
    return invocationId;
  }

  async function outcome(id: number): Promise<Outcome> {
    return (await page.waitForFunction((id) => (window as any).outcomes[id], id)).jsonValue();
  }

  return {
    start,
    outcome,
    call: async (name: string, ...args: unknown[]) => outcome(await start(name, ...args)),
    cancel: (invocationId: number) => send(CANCEL, { invocationId }),
    isFinished: (id: number) => page.evaluate((id) => id in (window as any).outcomes, id),
  };
}
