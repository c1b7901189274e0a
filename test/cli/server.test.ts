import net from "node:net";
import path from "node:path";
import { servePlayground } from "../../src/cli/playground";
import { serve, type Server } from "../../src/cli/server";
import { temporaryFolder } from "../temporaryFolder";

const parent = temporaryFolder({
  "site/functions.json": "{}",
  "site/assets/icon-16.png": "",
  "site/playground/index.html": "sheet",
  "site-notes.txt": "private",
});
const root = path.join(parent, "site");
const listen = jest.spyOn(net.Server.prototype, "listen");
let server: Server;

beforeAll(async () => (server = await serve(root, 0)));
afterAll(() => server.close());

test("it listens to this computer only", () => {
  expect(listen.mock.contexts[0].address()).toMatchObject({ address: "127.0.0.1" });
});

test("the metadata can be read from Excel's origin", async () => {
  const { headers } = await fetch(`${server.url}/functions.json?v=1`);
  expect(headers.get("access-control-allow-origin")).toBe("*");
  expect(headers.get("content-type")).toContain("application/json");
});

test("an icon may be cached, and the list of functions may not", async () => {
  const rule = async (file: string) => (await fetch(server.url + file)).headers.get("cache-control");
  expect(await rule("/assets/icon-16.png")).toMatch(/^public, max-age=[1-9]/);
  expect(await rule("/functions.json")).toBe("no-cache");
});

test("a folder leads to its page", async () => {
  const response = await fetch(`${server.url}/playground`);
  expect([response.url, await response.text()]).toEqual([`${server.url}/playground/`, "sheet"]);
});

test.each(["/missing.js", "/..%2Fsite-notes.txt", "/%E0%A4%A", "/%00"])("%s is not found", async (file) => {
  expect((await fetch(server.url + file)).status).toBe(404);
});

test("it only reads", async () => {
  expect((await fetch(`${server.url}/functions.json`, { method: "PUT" })).status).toBe(405);
});

test("a chosen port that is taken is explained", async () => {
  const port = Number(new URL(server.url).port);
  await expect(servePlayground(root, { port, open: false })).rejects.toThrow(`Port ${port} is in use`);
});
