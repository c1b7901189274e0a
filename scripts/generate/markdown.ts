// Markdown as HTML. Prettier, which formats the manual, lends its parser.
import { parsers } from "prettier/plugins/markdown";
import { escapeMarkup as escape } from "../../src/cli/markup";

/** A node of the syntax tree (mdast). Each kind has only some of these fields. */
interface Node {
  readonly type: string;
  readonly children: readonly Node[];
  readonly value: string;
  readonly url: string;
  readonly alt?: string;
  readonly depth: number;
  readonly ordered?: boolean;
  readonly start?: number;
  readonly position: Record<"start" | "end", { readonly offset: number }>;
}

/** Gives the address to use for a link's target, or undefined to leave only its text. */
export type Relink = (url: string) => string | undefined;

export interface Document {
  /** The text of its main heading, which the body leaves out. */
  readonly title: string;
  readonly body: string;
}

const TAGS: Readonly<Record<string, string>> = {
  paragraph: "p",
  strong: "strong",
  emphasis: "em",
  delete: "del",
  blockquote: "blockquote",
};

/** On a phone, a table of more columns scrolls sideways, and one of fewer has its cells stacked. */
const MOST_STACKED_COLUMNS = 3;

const textOf = (node: Node): string => node.children?.map(textOf).join("") ?? node.value ?? "";

/** A heading's anchor, as GitHub makes it. */
const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replace(/ /g, "-");

export function renderMarkdown(source: string, relink: Relink): Document {
  const root = parsers.markdown.parse(source, {} as never) as Node;
  const main = root.children.find(({ type, depth }) => type === "heading" && depth === 1);
  const anchors = new Map<string, number>();
  const inner = (node: Node): string => node.children.map(render).join("");

  function heading(node: Node): string {
    const anchor = anchorOf(textOf(node));
    const earlier = anchors.get(anchor) ?? 0;
    anchors.set(anchor, earlier + 1);
    return `<h${node.depth} id="${anchor}${earlier ? `-${earlier}` : ""}">${inner(node)}</h${node.depth}>\n`;
  }

  function table({ children: [head, ...rows] }: Node): string {
    const cell = (node: Node, scope?: string): string =>
      scope && textOf(node) ? `<th scope="${scope}">${inner(node)}</th>` : `<td>${inner(node)}</td>`;
    const top =
      textOf(head) && `<thead><tr>${head.children.map((node) => cell(node, "col")).join("")}</tr></thead>`;
    const body = rows.map(
      (row) => `<tr>${row.children.map((node, i) => cell(node, i ? "" : "row")).join("")}</tr>`,
    );
    const wrapper =
      head.children.length > MOST_STACKED_COLUMNS ? 'class="wide" tabindex="0"' : 'class="narrow"';
    return `<div ${wrapper}><table>${top}<tbody>\n${body.join("\n")}\n</tbody></table></div>\n`;
  }

  function render(node: Node): string {
    const { type, value, children } = node;
    if (node === main || (type === "html" && value.startsWith("<!--"))) return "";
    if (type in TAGS)
      return `<${TAGS[type]}>${inner(node)}</${TAGS[type]}>${type === "paragraph" ? "\n" : ""}`;
    switch (type) {
      case "text":
        return escape(value);
      case "inlineCode":
        return `<code>${escape(value)}</code>`;
      case "code":
        return `<pre>${escape(value)}</pre>\n`;
      case "break":
        return "<br>";
      case "heading":
        return heading(node);
      case "table":
        return table(node);
      case "list":
        return node.ordered ? `<ol start="${node.start}">${inner(node)}</ol>\n` : `<ul>${inner(node)}</ul>\n`;
      case "listItem":
        return `<li>${inner(children.length === 1 && children[0].type === "paragraph" ? children[0] : node)}</li>\n`;
      case "link": {
        const url = relink(node.url);
        return url ? `<a href="${escape(url)}">${inner(node)}</a>` : inner(node);
      }
      case "image":
        return `<img src="${escape(relink(node.url) ?? node.url)}" alt="${escape(node.alt ?? "")}">`;
      default:
        // Raw HTML, and text that Prettier takes for another language's markup, such as $x$, stay as typed.
        return escape(source.slice(node.position.start.offset, node.position.end.offset));
    }
  }

  return { title: main ? textOf(main) : "", body: inner(root) };
}

/** Text that Markdown shows as it is. */
export function plain(text: string): string {
  return text.replace(/[\\`*_[\]<&|~$]/g, "\\$&");
}

/** The cells are Markdown already. */
export function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  return [headings, headings.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
