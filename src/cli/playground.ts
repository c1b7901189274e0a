import { spawn } from "node:child_process";
import { LOCAL_PORT } from "./address";
import { isPortTaken, serve, type Server } from "./server";
import { UsageError } from "./usageError";

export interface PlaygroundOptions {
  /** Without one, the usual port, or any free one if that is taken. */
  readonly port?: number;
  readonly open: boolean;
}

function openBrowser(url: string): void {
  const { platform, env } = process;
  const desktop = platform === "win32" || platform === "darwin" || env.DISPLAY || env.WAYLAND_DISPLAY;
  if (!desktop) return;
  const command = platform === "win32" ? "explorer.exe" : platform === "darwin" ? "open" : "xdg-open";
  // The address has been printed, so nothing is lost if no browser opens.
  spawn(command, [url], { stdio: "ignore", detached: true })
    .on("error", () => undefined)
    .unref();
}

export async function servePlayground(dist: string, { port, open }: PlaygroundOptions): Promise<Server> {
  const server = await serve(dist, port ?? LOCAL_PORT).catch((error: unknown) => {
    if (!isPortTaken(error)) throw error;
    if (port !== undefined)
      throw new UsageError(`Port ${port} is in use. Choose another, or leave --port out.`);
    return serve(dist, 0);
  });
  const url = `${server.url}/playground/`;
  console.log(`The IQDesign playground is at ${url}\nPress Ctrl+C to stop.`);
  if (open) openBrowser(url);
  return server;
}
