// npm start: builds, then opens the add-in in desktop Excel, or else serves the playground.
// npm run playground passes --playground, which never tries Excel.
import path from "node:path";
import { readPlaygroundOptions, reportFailure } from "../src/cli/commands";
import { servePlayground } from "../src/cli/playground";
import { buildSite } from "./buildSite";
import { hasDesktopExcel } from "./desktopExcel";

async function openInExcel(dist: string): Promise<boolean> {
  try {
    const { sideload } = await import("./sideload");
    const stop = await sideload(dist);
    process.once("SIGINT", () => stop().catch(reportFailure));
    return true;
  } catch (error) {
    console.error(
      `IQDesign could not be loaded in Excel, so here is the playground.\n${(error as Error).message}`,
    );
    return false;
  }
}

async function start(args: string[]): Promise<void> {
  const options = readPlaygroundOptions(args.filter((arg) => arg !== "--playground"));
  console.log("Building IQDesign…");
  buildSite();
  const dist = path.resolve(process.env.IQDESIGN_DIST || "dist");
  if (!args.includes("--playground") && hasDesktopExcel() && (await openInExcel(dist))) return;
  await servePlayground(dist, options);
}

start(process.argv.slice(2)).catch(reportFailure);
