// The reference, in Markdown, from the functions' own declarations. The manual and the help pages both show it.
import { CRITERIA } from "../../src/core/criteria";
import { MODELS } from "../../src/core/models";
import * as bench from "../../src/functions/bench";
import type { FunctionSpec } from "../../src/functions/define";
import * as design from "../../src/functions/design";
import * as pilot from "../../src/functions/pilot";
import * as robust from "../../src/functions/robust";
import * as study from "../../src/functions/study";
import { KEYWORDS } from "../../src/functions/study/rows";
import { plain, table } from "./markdown";

/** The first group that holds a function lists it. The last holds all. */
const GROUPS: readonly [title: string, holds: (name: string) => boolean][] = [
  ["Plan a whole study", (name) => name in study],
  ["Design and judge, one aim at a time", (name) => name in design],
  ["When the guess or the aim is uncertain", (name) => name in robust],
  ["At the bench", (name) => name in bench || name === "IQRUNSHEET"],
  ["Fit data, and size an experiment", (name) => name in pilot],
  ["Look up", () => true],
];

const code = (text: string): string => `\`${text}\``;
const codeBlock = (text: string): string => `\`\`\`text\n${text}\n\`\`\``;

export const CRITERIA_SECTION = `## Criteria

${table(
  ["Criterion", "Your aim", "Also needs"],
  CRITERIA.map(({ name, aim, target }) => [
    code(name),
    plain(aim),
    target ? `${code("target")}: ${plain(target.description)}` : "",
  ]),
)}`;

export const MODELS_SECTION = `## Models

${table(
  ["Model", "Curve", "Mean response", "Parameters, in order"],
  MODELS.map(({ name, title, formula, size, parameterNames }) => [
    code(name),
    plain(title),
    plain(formula),
    plain(size ? parameterNames(size).join(", ") : `${parameterNames(3).join(", ")}, …`),
  ]),
)}

Or [type a formula](models.md) in \`x\`, such as \`"a*x/(b+x)"\`. Its parameters are matched to the labels beside their
values, or else taken in order of first appearance.`;

export const KEYWORDS_SECTION = `## Keywords of a study

Each row of [a study](study.md) is a keyword and then its values.

${table(
  ["Keyword", "Values"],
  Object.entries(KEYWORDS).map(([keyword, values]) => [code(keyword), plain(values)]),
)}`;

export const TYPING_NOTE = `Examples are written for an English Excel. Where the decimal mark is a comma, arguments are separated by
semicolons. In place of values in braces, you can select the cells that hold them: see [how cells are read](functions.md).`;

export const ERRORS_SECTION = `## If the cell shows an error

\`#VALUE!\` means that an argument cannot be used, and \`#N/A\` that there is no trustworthy answer. To read why, select
the cell with the IQDesign pane open, or point at the warning sign beside it. \`#SPILL!\` means that other cells are in
the way of the result.`;

const LISTS = { criterion: "#criteria", model: "#models" };

export function functionSection({ name, description, parameters, returns, example }: FunctionSpec): string {
  const shown = parameters.map((p) => (p.optional ? `[${p.name}]` : p.name));
  const rows = parameters.map((p, i) => [
    code(shown[i]),
    plain(p.description) + (p.suggests ? ` [See the list.](${LISTS[p.suggests]})` : ""),
  ]);
  return [
    plain(description),
    codeBlock(`=${name}(${shown.join(", ")})`),
    ...(rows.length > 0 ? [table(["Argument", "Meaning"], rows)] : []),
    `**Result.** ${plain(returns)}`,
    "**Example.**",
    codeBlock(example),
  ].join("\n\n");
}

/** The functions by group, each with a link to `placeOf` it. */
export function overview(specs: readonly FunctionSpec[], placeOf: (name: string) => string): string {
  const lists = GROUPS.map((group) => {
    const rows = specs
      .filter(({ name }) => GROUPS.find(([, holds]) => holds(name)) === group)
      .map(({ name, description }) => [`[${name}](${placeOf(name)})`, plain(description)]);
    return `## ${group[0]}\n\n${table(["Function", "What it does"], rows)}`;
  });
  return ["An argument in square brackets may be left out.", ...lists].join("\n\n");
}

export const REFERENCE_FILE = "docs/reference.md";

export function referencePage(specs: readonly FunctionSpec[]): string {
  const sections = [
    "<!-- Written by `npm run reference` from the functions' declarations. Edit those, not this file. -->",
    "# Function reference",
    TYPING_NOTE,
    overview(specs, (name) => `#${name.toLowerCase()}`),
    KEYWORDS_SECTION,
    CRITERIA_SECTION,
    MODELS_SECTION,
    ERRORS_SECTION,
    ...specs.map((spec) => `## ${spec.name}\n\n${functionSection(spec)}`),
  ];
  return `${sections.join("\n\n")}\n`;
}
