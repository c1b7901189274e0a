import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const made: string[] = [];

afterAll(() => made.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));

/** A new folder that holds `files`, and is removed after the test file has run. */
export function temporaryFolder(files: Record<string, string> = {}): string {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "iqdesign-"));
  made.push(folder);
  for (const [file, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    fs.writeFileSync(path.join(folder, file), content);
  }
  return folder;
}
