import fs from "node:fs";
import { posix as path } from "node:path";
import type { FunctionSpec } from "../../src/functions/define";
import { page } from "./html";
import { renderMarkdown } from "./markdown";
import { REFERENCE_FILE, referencePage } from "./reference";

/** The README and all that is in docs/, by paths from the project's root. */
export function manualSources(): string[] {
  const files = fs
    .readdirSync("docs", { recursive: true })
    .map((file) => `docs/${String(file).replace(/\\/g, "/")}`);
  return ["README.md", ...files.filter((file) => /\.(md|png|svg)$/.test(file)).sort()];
}

function sitePath(source: string): string {
  return source === "README.md"
    ? "manual/index.html"
    : source.replace(/^docs/, "manual").replace(/\.md$/, ".html");
}

/** The manual as part of the site, by path. */
export function manualPages(specs: readonly FunctionSpec[]): Record<string, string | Uint8Array> {
  const sources = manualSources();
  function convert(source: string): string | Uint8Array {
    if (!source.endsWith(".md")) return fs.readFileSync(source);
    const folder = path.dirname(sitePath(source));
    const markdown = source === REFERENCE_FILE ? referencePage(specs) : fs.readFileSync(source, "utf8");
    const { title, body } = renderMarkdown(markdown, (url) => {
      if (/^(https?:|#)/.test(url)) return url;
      const [file, anchor] = url.split("#");
      const target = path.join(path.dirname(source), file);
      // The source code is not part of the site.
      if (!sources.includes(target)) return undefined;
      return path.relative(folder, sitePath(target)) + (anchor ? `#${anchor}` : "");
    });
    return page(`${path.relative(folder, ".")}/`, title, body);
  }
  return Object.fromEntries(sources.map((source) => [sitePath(source), convert(source)]));
}
