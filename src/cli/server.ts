import { once } from "node:events";
import { readFile, stat } from "node:fs/promises";
import http from "node:http";
import https from "node:https";
import type { AddressInfo } from "node:net";
import path from "node:path";

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  ".xml": "application/xml; charset=utf-8",
};

export interface Server {
  /** With no slash at the end. */
  readonly url: string;
  close(): Promise<void>;
}

async function respond(
  root: string,
  request: http.IncomingMessage,
  response: http.ServerResponse,
): Promise<void> {
  if (request.method !== "GET" && request.method !== "HEAD") {
    response.writeHead(405, { Allow: "GET, HEAD" }).end();
    return;
  }
  const { pathname } = new URL(request.url ?? "/", "http://localhost");
  let file = path.join(root, decodeURIComponent(pathname));
  if (!`${file}${path.sep}`.startsWith(`${root}${path.sep}`)) throw new Error("Outside the folder");
  if ((await stat(file)).isDirectory()) {
    if (!pathname.endsWith("/")) {
      response.writeHead(302, { Location: `./${path.posix.basename(pathname)}/` }).end();
      return;
    }
    file = path.join(file, "index.html");
  }
  const content = await readFile(file);
  response.writeHead(200, {
    "Content-Type": CONTENT_TYPES[path.extname(file)] ?? "application/octet-stream",
    // Excel on the web fetches functions.json from another origin.
    "Access-Control-Allow-Origin": "*",
    // Office drops ribbon icons that it may not cache. All else must follow a new build at once.
    "Cache-Control": /\.(png|svg)$/.test(file) ? "public, max-age=86400" : "no-cache",
  });
  response.end(content);
}

/** Serves a folder to this computer only, over HTTPS if given a certificate. Port 0 takes any free port. */
export async function serve(
  folder: string,
  port: number,
  certificate?: https.ServerOptions,
): Promise<Server> {
  const root = path.resolve(folder);
  const listener: http.RequestListener = (request, response) => {
    respond(root, request, response).catch(() => response.writeHead(404).end("Not found"));
  };
  const server = certificate ? https.createServer(certificate, listener) : http.createServer(listener);
  await once(server.listen(port, "127.0.0.1"), "listening");
  return {
    url: `${certificate ? "https" : "http"}://localhost:${(server.address() as AddressInfo).port}`,
    async close() {
      server.close();
      server.closeAllConnections();
      await once(server, "close");
    },
  };
}

export function isPortTaken(error: unknown): boolean {
  return (error as NodeJS.ErrnoException).code === "EADDRINUSE";
}
