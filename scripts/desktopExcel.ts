import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const WINDOWS_KEY = "HKLM\\SOFTWARE\\Microsoft\\Windows\\CurrentVersion\\App Paths\\excel.exe";

export function hasDesktopExcel(platform: NodeJS.Platform = process.platform): boolean {
  if (platform === "win32") return spawnSync("reg", ["query", WINDOWS_KEY]).status === 0;
  if (platform !== "darwin") return false;
  return ["/", os.homedir()].some((root) =>
    fs.existsSync(path.join(root, "Applications/Microsoft Excel.app")),
  );
}
