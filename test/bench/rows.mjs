// Gathers the benchmark's rows: calls.mjs, and each module in rows/. A module exports CALLS, GROWTH or both.
import { existsSync, readdirSync } from "node:fs";

const FOLDER = new URL("rows/", import.meta.url);
const topics = existsSync(FOLDER) ? readdirSync(FOLDER).filter((file) => file.endsWith(".mjs")) : [];
const files = ["calls.mjs", ...topics.sort().map((file) => `rows/${file}`)];
const modules = await Promise.all(files.map((file) => import(`./${file}`)));

const gather = (list) =>
  modules.flatMap((module, i) => (module[list] ?? []).map((row) => ({ ...row, file: files[i] })));

export const CALLS = gather("CALLS");
export const GROWTH = gather("GROWTH");
