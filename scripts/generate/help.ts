import { escapeMarkup as escape } from "../../src/cli/markup";
import { CRITERIA } from "../../src/core/criteria";
import { MODELS } from "../../src/core/models";
import type { FunctionSpec } from "../../src/functions/define";
import * as design from "../../src/functions/design";
import * as pilot from "../../src/functions/pilot";
import * as robust from "../../src/functions/robust";
import { code, page, table } from "./html";

/** The first group that holds a function lists it. The last holds all. */
const GROUPS: readonly [title: string, holds: (name: string) => boolean][] = [
  ["Design and judge", (name) => name in design],
  ["From pilot data to the bench", (name) => name in pilot],
  ["When the guess or the aim is uncertain", (name) => name in robust],
  ["Reference", () => true],
];

export function helpPath(name: string): string {
  return `help/${name}.html`;
}

function criteriaSection(): string {
  const rows = CRITERIA.map(({ name, aim, target }) => [
    code(name),
    escape(aim),
    target ? `${code("target")}: ${escape(target.description)}` : "",
  ]);
  return `<h2 id="criterion">Criteria</h2>\n${table(["Criterion", "Your aim", "Also needs"], rows)}`;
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

const START = `<p class="lead">Start with <a href="../${helpPath("IQDESIGN")}">IQDESIGN</a> to learn where to measure,
and <a href="../${helpPath("IQEFFICIENCY")}">IQEFFICIENCY</a> to judge the design that you have.</p>`;

const ERRORS = `<h2>If the cell shows an error</h2>
<p><code>#VALUE!</code> means that an argument cannot be used, and <code>#N/A</code> that there is no trustworthy
answer. Select the cell with the IQDesign pane open to read why, or point at the warning sign beside it.
 <code>#SPILL!</code> means that other cells are in the way of the result.</p>`;

function functionPage({ name, description, parameters, returns, example }: FunctionSpec): string {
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
    `<h2>Example</h2>\n<pre>${escape(example)}</pre>`,
    "<p>This is written for an English Excel. Where the decimal mark is a comma, arguments are separated by semicolons. In place of numbers in braces, you can select the cells that hold them.</p>",
    parameters.some(({ suggests }) => suggests === "criterion") && criteriaSection(),
    parameters.some(({ suggests }) => suggests === "model") && modelsSection(),
    ERRORS,
  ];
  return page("../", name, sections.filter(Boolean).join("\n"));
}

function indexPage(specs: readonly FunctionSpec[]): string {
  const lists = GROUPS.map((group) => {
    const rows = specs
      .filter(({ name }) => GROUPS.find(([, holds]) => holds(name)) === group)
      .map(({ name, description }) => [`<a href="../${helpPath(name)}">${name}</a>`, escape(description)]);
    return `<h2>${group[0]}</h2>\n${table(["Function", "What it does"], rows)}`;
  });
  const sections = [START, ...lists, criteriaSection(), modelsSection(), ERRORS];
  return page("../", "Worksheet functions", sections.join("\n"));
}

/** The list of functions, and a page for each, by path. */
export function helpPages(specs: readonly FunctionSpec[]): Record<string, string> {
  return {
    [helpPath("index")]: indexPage(specs),
    ...Object.fromEntries(specs.map((spec) => [helpPath(spec.name), functionPage(spec)])),
  };
}
