import { escapeMarkup as escape } from "../../src/cli/markup";
import { CRITERIA } from "../../src/core/criteria";
import { MODELS } from "../../src/core/models";
import type { FunctionSpec } from "../../src/functions/define";

export const EXAMPLE_FILE = "IQDesign-examples.xlsx";

export function helpPath(name: string): string {
  return `help/${name}.html`;
}

/** `root` leads from the page to the top of the site. */
function page(root: string, title: string, body: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(title)}</title>
<link rel="icon" href="${root}assets/icon.svg">
<link rel="stylesheet" href="${root}assets/help.css">
</head>
<body>
<nav>
<a href="${root}index.html"><img src="${root}assets/icon.svg" alt="" width="24" height="24"> IQDesign</a>
<a href="${root}help/index.html">Functions</a>
<a href="${root}playground/index.html">Playground</a>
</nav>
<main>
<h1>${escape(title)}</h1>
${body}
</main>
</body>
</html>
`;
}

/** The cells are markup already. */
function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  const head = headings.map((heading) => `<th scope="col">${heading}</th>`).join("");
  const body = rows.map(
    ([first, ...rest]) => `<tr><th scope="row">${first}</th><td>${rest.join("</td><td>")}</td></tr>`,
  );
  return `<table>\n<thead><tr>${head}</tr></thead>\n<tbody>\n${body.join("\n")}\n</tbody>\n</table>`;
}

function code(text: string): string {
  return `<code>${escape(text)}</code>`;
}

function criteriaSection(): string {
  const rows = CRITERIA.map(({ name, aim, target }) => [
    code(name),
    escape(aim),
    escape(target?.description ?? ""),
  ]);
  return `<h2 id="criterion">Criteria</h2>\n${table(["Criterion", "Your aim", "What target holds"], rows)}`;
}

function modelsSection(): string {
  const rows = MODELS.map(({ name, title, formula, size, parameterNames }) => [
    code(name),
    escape(title),
    escape(formula),
    escape(size ? parameterNames(size).join(", ") : `${parameterNames(3).join(", ")}, …`),
  ]);
  return `<h2 id="model">Models</h2>
${table(["Model", "Curve", "Mean response", "Parameters, in order"], rows)}
<p>Or type a formula in <code>x</code>, such as <code>"a*x/(b+x)"</code>. Its parameters are matched to the labels
beside their values, or else taken in order of first appearance.</p>`;
}

const ERRORS = `<h2>If the cell shows an error</h2>
<p><code>#VALUE!</code> means that an argument cannot be used, and <code>#N/A</code> that there is no trustworthy
answer. Select the cell and point at the warning sign beside it to read why; the playground shows the reason under
the grid. <code>#SPILL!</code> means that other cells are in the way of the result.</p>`;

function functionPage({ name, description, parameters, returns, example, slow }: FunctionSpec): string {
  const signature = parameters.map((p) => (p.optional ? `[${p.name}]` : p.name)).join(", ");
  const rows = parameters.map((p) => [
    code(p.name),
    p.optional ? "Optional" : "Required",
    escape(p.description) + (p.suggests ? ` <a href="#${p.suggests}">See the list.</a>` : ""),
  ]);
  const sections = [
    `<p class="lead">${escape(description)}</p>`,
    `<pre>${escape(`=${name}(${signature})`)}</pre>`,
    rows.length > 0 && `<h2>Arguments</h2>\n${table(["Argument", "Needed?", "Meaning"], rows)}`,
    `<h2>Result</h2>\n<p>${escape(returns)}</p>`,
    slow && "<p>It is worked out in the background, so you can go on working while the cell is busy.</p>",
    `<h2>Example</h2>\n<pre>${escape(example)}</pre>`,
    "<p>This is written for an English Excel. Where the decimal mark is a comma, arguments are separated by semicolons.</p>",
    parameters.some(({ suggests }) => suggests === "criterion") && criteriaSection(),
    parameters.some(({ suggests }) => suggests === "model") && modelsSection(),
    ERRORS,
  ];
  return page("../", name, sections.filter(Boolean).join("\n"));
}

function indexPage(specs: readonly FunctionSpec[]): string {
  const rows = specs.map(({ name, description }) => [
    `<a href="../${helpPath(name)}">${name}</a>`,
    escape(description),
  ]);
  const sections = [
    table(["Function", "What it tells you"], rows),
    criteriaSection(),
    modelsSection(),
    ERRORS,
  ];
  return page("../", "Worksheet functions", sections.join("\n"));
}

const HOME = `<p class="lead">An Excel add-in that tells you where to measure, so that an experiment gives the most for its runs.</p>
<ul>
<li><a href="playground/index.html">Try it in the playground</a>, a spreadsheet in your browser.</li>
<li><a href="manifest.xml" download>Download the manifest</a>, the file that adds IQDesign to Excel. In Excel on
the web, choose Home, Add-ins, More Settings, Upload My Add-in, and pick that file.</li>
<li><a href="${EXAMPLE_FILE}">Download the example workbook</a>, with a deer study and an enzyme study.</li>
<li><a href="help/index.html">Read about the worksheet functions</a>.</li>
</ul>
<p>Everything is worked out on your own computer. IQDesign sends your data nowhere.</p>
<p><a href="THIRD-PARTY-NOTICES.txt">Third-party notices</a></p>`;

/** The site's front page, the list of functions, and a page for each, by path. */
export function helpPages(specs: readonly FunctionSpec[]): Record<string, string> {
  return {
    "index.html": page("", "IQDesign", HOME),
    [helpPath("index")]: indexPage(specs),
    ...Object.fromEntries(specs.map((spec) => [helpPath(spec.name), functionPage(spec)])),
  };
}
