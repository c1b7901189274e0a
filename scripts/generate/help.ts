import type { FunctionSpec } from "../../src/functions/define";
import { page } from "./html";
import { renderMarkdown } from "./markdown";
import {
  CRITERIA_SECTION,
  ERRORS_SECTION,
  functionSection,
  KEYWORDS_SECTION,
  MODELS_SECTION,
  overview,
  TYPING_NOTE,
} from "./reference";

export function helpPath(name: string): string {
  return `help/${name}.html`;
}

/** The reference's links to its neighbours in the manual lead there from the help pages too. */
function render(markdown: string): string {
  return renderMarkdown(markdown, (url) => url.replace(/^(\w+)\.md/, "../manual/$1.html")).body;
}

/** The pages that Excel opens for help: the list of functions, and one for each, by path. */
export function helpPages(specs: readonly FunctionSpec[]): Record<string, string> {
  const [keywords, criteria, models] = [KEYWORDS_SECTION, CRITERIA_SECTION, MODELS_SECTION].map(render);
  const [note, errors] = [TYPING_NOTE, ERRORS_SECTION].map(render);
  function functionPage(spec: FunctionSpec): string {
    const takes = (list: string): boolean =>
      spec.parameters.some(({ name, suggests }) => (suggests ?? name) === list);
    const lists = takes("study")
      ? [keywords, criteria, models]
      : [takes("criterion") && criteria, takes("model") && models];
    return page(
      "../",
      spec.name,
      render(functionSection(spec)) + note + lists.filter(Boolean).join("") + errors,
    );
  }
  const list = render(overview(specs, (name) => `${name}.html`));
  return {
    [helpPath("index")]: page("../", "Worksheet functions", list + criteria + models + errors),
    ...Object.fromEntries(specs.map((spec) => [helpPath(spec.name), functionPage(spec)])),
  };
}
