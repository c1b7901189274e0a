import { execFileSync } from "node:child_process";
import path from "node:path";
import { startDebugging, stopDebugging } from "office-addin-debugging";
import { hasDesktopExcel } from "../../scripts/desktopExcel";
import { sideload } from "../../scripts/sideload";
import { serve } from "../../src/cli/server";

const mockClose = jest.fn();
jest.mock("../../src/cli/server", () => ({ serve: jest.fn(async () => ({ url: "", close: mockClose })) }));
jest.mock("office-addin-dev-certs", () => ({ getHttpsServerOptions: async () => ({ cert: "trusted" }) }));
jest.mock("office-addin-debugging", () => ({
  AppType: { Desktop: "desktop" },
  startDebugging: jest.fn(),
  stopDebugging: jest.fn(async () => undefined),
}));

const manifest = path.join("dist", "iqdesign.xml");

beforeEach(() => {
  jest.clearAllMocks();
  jest.spyOn(console, "log").mockImplementation();
});

test("Microsoft's real packages load, and have what the mocks stand in for", () => {
  const script = `const { AppType, startDebugging, stopDebugging } = require("office-addin-debugging");
    const { getHttpsServerOptions } = require("office-addin-dev-certs");
    [AppType.Desktop, typeof startDebugging, typeof stopDebugging, typeof getHttpsServerOptions].join()`;
  const printed = execFileSync(process.execPath, ["--print", script], { cwd: __dirname, encoding: "utf8" });
  expect(printed.trim()).toBe("desktop,function,function,function");
});

test("Linux has no desktop Excel", () => {
  expect(hasDesktopExcel("linux")).toBe(false);
});

test("the add-in is served where the manifest says, and removed again on stopping", async () => {
  const stop = await sideload("dist");
  expect(serve).toHaveBeenCalledWith("dist", 3000, { cert: "trusted" });
  expect(startDebugging).toHaveBeenCalledWith(manifest, expect.objectContaining({ appType: "desktop" }));
  expect(mockClose).not.toHaveBeenCalled();
  await stop();
  expect(stopDebugging).toHaveBeenCalledWith(manifest);
  expect(mockClose).toHaveBeenCalled();
});

test("a failure frees the port for the playground", async () => {
  jest.mocked(startDebugging).mockRejectedValueOnce(new Error("Excel did not start"));
  await expect(sideload("dist")).rejects.toThrow("Excel did not start");
  expect(mockClose).toHaveBeenCalled();
});
