import fs from "node:fs";
import { posix as path } from "node:path";
import { helpPages } from "../../scripts/generate/help";
import { manualPages, manualSources } from "../../scripts/generate/manual";
import { plain, renderMarkdown } from "../../scripts/generate/markdown";
import { REFERENCE_FILE, referencePage } from "../../scripts/generate/reference";
import { FUNCTIONS } from "../../src/hosts/catalogue";

const specs = FUNCTIONS.map(({ spec }) => spec);
const site = { ...manualPages(specs), ...helpPages(specs) };
const pages = Object.entries(site).filter(([file]) => file.endsWith(".html")) as [string, string][];
const linksIn = (html: string) =>
  [...html.slice(html.indexOf("<main>")).matchAll(/(?:href|src)="(?!https?:)(.*?)"/g)].map(
    ([, link]) => link,
  );

test("the committed reference is what `npm run reference` writes", () => {
  expect(fs.readFileSync(REFERENCE_FILE, "utf8").replace(/\r/g, "")).toBe(referencePage(specs));
});

test("every link of the manual leads to a file of the project", () => {
  const broken = manualSources()
    .filter((source) => source.endsWith(".md"))
    .flatMap((source) =>
      [...fs.readFileSync(source, "utf8").matchAll(/\]\((?!https?:|#)([^)#\s]+)/g)]
        .filter(([, link]) => !fs.existsSync(path.join(path.dirname(source), link)))
        .map(([, link]) => `${source}: ${link}`),
    );
  expect(broken).toEqual([]);
});

test("on the site, every link leads to its page and its heading, and every page is linked to", () => {
  const reached = new Set(["manual/index.html", "help/index.html"]);
  const broken = pages.flatMap(([file, html]) =>
    linksIn(html).flatMap((link) => {
      const [name, anchor] = link.split("#");
      const target = name ? path.join(path.dirname(file), name) : file;
      if (target !== file) reached.add(target);
      const isThere =
        target in site && (!anchor || site[target].includes(` id="${decodeURI(anchor)}"` as never));
      return isThere ? [] : [`${file}: ${link}`];
    }),
  );
  expect(broken).toEqual([]);
  expect(Object.keys(site).filter((file) => !reached.has(file))).toEqual([]);
});

test("every help page leads to the manual", () => {
  for (const { name } of specs) expect(site[`help/${name}.html`]).toContain('href="../manual/index.html"');
});

describe("Markdown", () => {
  const render = (source: string) =>
    renderMarkdown(source, (url) => (url === "gone" ? undefined : `to/${url}`));

  test("becomes headings with GitHub's anchors, lists, links and tables", () => {
    const { title, body } = render(
      "# A `b`\n## Km, and θ?\n## Km, and θ?\n3. [x](y) **[z](gone)**\n\n|a||\n|-|-|\n|`1\\|2`|c|",
    );
    expect(title).toBe("A b");
    expect(body.replace(/\n/g, "")).toBe(
      '<h2 id="km-and-θ">Km, and θ?</h2><h2 id="km-and-θ-1">Km, and θ?</h2>' +
        '<ol start="3"><li><a href="to/y">x</a> <strong>z</strong></li></ol>' +
        '<div class="narrow"><table><thead><tr><th scope="col">a</th><td></td></tr></thead>' +
        '<tbody><tr><th scope="row"><code>1|2</code></th><td>c</td></tr></tbody></table></div>',
    );
  });

  test("keeps text as text", () => {
    expect(render("a <i>b</i> $c$ [[d]]").body).toBe("<p>a &#60;i&#62;b&#60;/i&#62; $c$ [[d]]</p>\n");
    expect(render(plain("a*b*c_d_ `e` \\ [f](g) ~~h~~")).body).toBe("<p>a*b*c_d_ `e` \\ [f](g) ~~h~~</p>\n");
  });
});
