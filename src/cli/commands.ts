import path from "node:path";
import { parseArgs, type ParseArgsConfig } from "node:util";
import { version } from "../../package.json";
import { MANIFEST_FILE } from "./address";
import { type PlaygroundOptions, servePlayground } from "./playground";
import { writeSite } from "./site";
import { UsageError } from "./usageError";

const HELP = `IQDesign tells you where to measure.

  iqdesign [--port NUMBER] [--no-open]
      Serve the playground, a spreadsheet in your browser, to this computer only.

  iqdesign site --url https://lab.example/iq --out FOLDER
      Write the Excel add-in as a static site, with a manifest for that address.

  iqdesign --help | --version`;

const SEE_HELP = "Run iqdesign --help to see the commands.";

function readFlags<T extends ParseArgsConfig>(config: T): ReturnType<typeof parseArgs<T>>["values"] {
  try {
    return parseArgs(config).values;
  } catch (error) {
    throw new UsageError(`${(error as Error).message.split(/\.\s/)[0]}. ${SEE_HELP}`);
  }
}

export function readPlaygroundOptions(args: string[]): PlaygroundOptions {
  const flags = readFlags({ args, options: { port: { type: "string" }, "no-open": { type: "boolean" } } });
  const { port } = flags;
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65535)) {
    throw new UsageError(`--port "${port}" must be a whole number up to 65535.`);
  }
  return { port: port === undefined ? undefined : Number(port), open: !flags["no-open"] };
}

function site(dist: string, args: string[]): void {
  const { url, out } = readFlags({ args, options: { url: { type: "string" }, out: { type: "string" } } });
  if (!url || !out) throw new UsageError(`site needs both --url and --out. ${SEE_HELP}`);
  const address = writeSite(dist, url, out);
  console.log(`Wrote the site to ${path.resolve(out)}
1. Upload that folder's contents, so that ${address}/index.html opens in a browser.
2. Have the host send "Access-Control-Allow-Origin: *" with functions.json, and let assets/ be cached.
3. Give ${path.join(out, MANIFEST_FILE)} to Excel, or to your Microsoft 365 administrator.`);
}

/** Carries out a command line, on the built add-in in the folder `dist`. */
export async function runCommand(args: string[], dist: string): Promise<void> {
  if (args.includes("--help") || args.includes("-h")) console.log(HELP);
  else if (args.includes("--version")) console.log(version);
  else if (args[0] === "site") site(dist, args.slice(1));
  else await servePlayground(dist, readPlaygroundOptions(args));
}

/** Ends with a failure. A refusal by the system, such as a folder that cannot be written, needs no stack trace. */
export function reportFailure(error: Error): void {
  console.error(error instanceof UsageError || "syscall" in error ? `iqdesign: ${error.message}` : error);
  process.exitCode = 1;
}
