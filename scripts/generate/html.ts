import { escapeMarkup as escape } from "../../src/cli/markup";

/** `root` leads from the page to the top of the site. */
export function page(root: string, title: string, body: string): string {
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
<a href="${root}manual/index.html">Manual</a>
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
