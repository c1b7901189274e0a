import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { LOCAL_URL, MANIFEST_FILE } from "./address";
import { escapeMarkup } from "./markup";
import { UsageError } from "./usageError";

/** Lists what was written, so that a later run can tell its own files from the user's. */
const RECORD = ".iqdesign-site.json";

/** The address without a slash at the end. */
function readAddress(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "https:") {
    throw new UsageError(
      `--url "${text}" must be an address that starts with https://, as Excel loads no other.`,
    );
  }
  if (url.search || url.hash || url.username || url.password || /\.(html?|xml)$/i.test(url.pathname)) {
    throw new UsageError(
      "--url must be a folder's address, with no file name, password, ? or #, such as https://lab.example/iq.",
    );
  }
  return url.origin + url.pathname.replace(/\/+$/, "");
}

/** Paths with forward slashes, so that the record means the same on every system. */
function listFiles(folder: string, prefix: string = ""): string[] {
  return fs
    .readdirSync(path.join(folder, prefix), { withFileTypes: true })
    .flatMap((entry) =>
      entry.isDirectory() ? listFiles(folder, `${prefix}${entry.name}/`) : prefix + entry.name,
    );
}

function siteFiles(dist: string, address: string): Map<string, Buffer> {
  const files = new Map(listFiles(dist).map((file) => [file, fs.readFileSync(path.join(dist, file))]));
  for (const [file, replacement] of [
    ["manifest.xml", escapeMarkup(address)],
    [MANIFEST_FILE, escapeMarkup(address)],
    ["functions.json", address],
  ]) {
    files.set(file, Buffer.from(String(files.get(file)).split(LOCAL_URL).join(replacement)));
  }
  return files;
}

function digest(content: Buffer): string {
  return createHash("sha256").update(content).digest("hex");
}

function readRecord(out: string): Record<string, string> {
  const file = path.join(out, RECORD);
  if (!fs.existsSync(file)) return {};
  try {
    return { ...JSON.parse(fs.readFileSync(file, "utf8")) };
  } catch {
    throw new UsageError(`${file} is damaged, so nothing was written. Choose a new or empty folder.`);
  }
}

/** Whether writing `file` would lose something that is not one of the `known` contents. */
function isInTheWay(out: string, file: string, known: readonly string[]): boolean {
  let place = out;
  for (const step of file.split("/")) {
    place = path.join(place, step);
    const found = fs.lstatSync(place, { throwIfNoEntry: false });
    if (!found) return false;
    if (found.isDirectory()) continue;
    return (
      !found.isFile() || place !== path.join(out, file) || !known.includes(digest(fs.readFileSync(place)))
    );
  }
  return true;
}

/**
 * Copies the built add-in to `out`, addressed to `url`, and returns that address tidied. It deletes nothing,
 * and replaces a file only if an earlier run wrote it and nobody has changed it since.
 */
export function writeSite(dist: string, url: string, out: string): string {
  const address = readAddress(url);
  if (fs.statSync(out, { throwIfNoEntry: false })?.isDirectory() === false) {
    throw new UsageError(`--out "${out}" is a file. Name a folder.`);
  }
  const files = siteFiles(dist, address);
  const before = readRecord(out);
  const after = Object.fromEntries([...files].map(([file, content]) => [file, digest(content)]));
  const blocked = [...files.keys()].filter((file) => isInTheWay(out, file, [before[file], after[file]]));
  if (blocked.length > 0) {
    const shown = blocked.slice(0, 5).join(", ") + (blocked.length > 5 ? ", …" : "");
    throw new UsageError(
      `Nothing was written, because files of yours in "${out}" are in the way of ${shown}. Move them, or choose a new or empty folder.`,
    );
  }
  files.set(RECORD, Buffer.from(JSON.stringify(after, null, 2)));
  for (const [file, content] of files) {
    fs.mkdirSync(path.dirname(path.join(out, file)), { recursive: true });
    fs.writeFileSync(path.join(out, file), content);
  }
  return address;
}
