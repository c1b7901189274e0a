// The parts that hold an Office file together, under the Open Packaging Conventions.
export const SCHEMAS = "http://schemas.openxmlformats.org";
export const RELATION = `${SCHEMAS}/officeDocument/2006/relationships`;

/** Their ids count from rId1. */
export function relationships(targets: readonly { type: string; file: string }[]): string {
  const items = targets.map(
    ({ type, file }, i) => `<Relationship Id="rId${i + 1}" Type="${type}" Target="${file}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join("")}</Relationships>`;
}

export function contentTypes(byPart: Readonly<Record<string, string>>): string {
  const items = Object.entries(byPart).map(
    ([file, type]) => `<Override PartName="/${file}" ContentType="${type}"/>`,
  );
  return `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>${items.join("")}</Types>`;
}
