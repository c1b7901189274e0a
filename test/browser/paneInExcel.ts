import type { Page } from "playwright-core";
import type { PaneState } from "../../src/taskpane/state/state";
import { writeSaved } from "../../src/taskpane/state/saved";
import type { VisitOptions } from "./harness";

interface Host extends VisitOptions {
  /** What the workbook's settings hold for the pane. */
  stored?: PaneState | string;
  /** The background colour of Office's theme. */
  background?: string;
}

/** Stands in for Office.js, with a workbook that has only settings. They are in `window.settings`. */
function office(stored: string | undefined, background: string | undefined) {
  const settings = { stored, writes: 0 };
  const workbook = {
    settings: {
      add: (_: string, value: string) =>
        Object.assign(settings, { stored: value, writes: settings.writes + 1 }),
      getItemOrNullObject: () => ({ load() {}, value: settings.stored, isNullObject: !settings.stored }),
    },
  };
  Object.assign(window, {
    settings,
    CustomFunctions: { associate() {} },
    Office: {
      onReady: async () => ({ host: "Excel" }),
      context: { officeTheme: { bodyBackgroundColor: background } },
    },
    Excel: { run: async (_: unknown, batch: any) => batch({ workbook, sync: async () => {} }) },
  });
}

/** Options for opening taskpane.html, the page that Excel loads, in a pane 320 pixels wide. */
export function inExcel({ stored, background, ...options }: Host = {}): VisitOptions {
  const text = typeof stored === "object" ? writeSaved(stored) : stored;
  const body = `(${office})(${JSON.stringify(text)}, ${JSON.stringify(background)})`;
  return {
    viewport: { width: 320, height: 640 },
    prepare: (page) =>
      page.route("**/office.js", (route) =>
        route.fulfill({ body, contentType: "text/javascript; charset=utf-8" }),
      ),
    ...options,
  };
}

export function settingsOf(page: Page): Promise<{ stored?: string; writes: number }> {
  return page.evaluate(() => (window as any).settings);
}
