// The entry of the one page that Excel loads for the functions, the ribbon and the pane (the shared runtime).
import { serveOr } from "../background/worker";
import { registerFunctions } from "./register";

async function start(element: HTMLElement): Promise<void> {
  if (typeof Office === "undefined") throw new Error("Office.js did not load from Microsoft");
  registerFunctions();
  // The pane loads apart, so that cells never wait for it and still calculate if it fails.
  const [{ mountPane, createExcelWorkbook }, { host }] = await Promise.all([
    import(/* webpackChunkName: "pane" */ "./pane"),
    Office.onReady(),
  ]);
  if (!host) {
    element.querySelector("#outside")?.removeAttribute("hidden");
    element.querySelector("#status")?.remove();
    return;
  }
  element.replaceChildren();
  mountPane(element, createExcelWorkbook());
}

serveOr(() => {
  const element = document.getElementById("pane")!;
  start(element).catch((error: Error) => {
    const notice = Object.assign(document.createElement("p"), { className: "notice", role: "alert" });
    notice.textContent = `The pane could not start (${error.message}). Check the connection, then open the workbook again.`;
    element.replaceChildren(notice);
  });
});
