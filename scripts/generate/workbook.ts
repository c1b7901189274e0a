import { strToU8, zipSync } from "fflate";
import { escapeMarkup as escape } from "../../src/cli/markup";
import { LIVE_HINT, exampleSheets } from "../../src/hosts/examples";
import {
  addressOf,
  formulaText,
  layOut,
  type ExampleSheet,
  type SheetCell,
} from "../../src/hosts/examples/sheet";
import { contentTypes, RELATION, relationships, SCHEMAS } from "./package";
import { WEB_EXTENSION } from "./webExtension";
import { STYLE_SHEET, styleIndex } from "./workbookStyles";

const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const CONTENT = "application/vnd.openxmlformats-officedocument.spreadsheetml";

/** Excel stores a call to an add-in's function under this prefix, and hides it once the add-in is there. */
const ADD_IN_PREFIX = "_xldudf_";

/** Declares that a cell with cm="1" holds a formula that spills, not an array formula of fixed size. */
const DYNAMIC_ARRAYS = `<metadata ${MAIN} xmlns:xda="http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray">
<metadataTypes count="1"><metadataType name="XLDAPR" minSupportedVersion="120000" copy="1" pasteAll="1" pasteValues="1"
merge="1" splitFirst="1" rowColShift="1" clearFormats="1" clearComments="1" assign="1" coerce="1" cellMeta="1"/></metadataTypes>
<futureMetadata name="XLDAPR" count="1"><bk><extLst><ext uri="{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}">
<xda:dynamicArrayProperties fDynamic="1" fCollapsed="0"/></ext></extLst></bk></futureMetadata>
<cellMetadata count="1"><bk><rc t="1" v="0"/></bk></cellMetadata></metadata>`;

/** A part of the workbook. Its kind names both its content type and its relation to the workbook. */
interface Part {
  readonly file: string;
  readonly kind: "worksheet" | "styles" | "sheetMetadata";
  readonly xml: string;
}

function cellXml(cell: SheetCell): string {
  const { row, column, value, computed, anchor } = cell;
  const start = `<c r="${addressOf(row, column)}" s="${styleIndex(cell)}"`;
  const text = escape(String(value));
  if (typeof value === "string" && !computed) return `${start} t="inlineStr"><is><t>${text}</t></is></c>`;
  const formula =
    anchor && `<f t="array" ref="${anchor.range}">${ADD_IN_PREFIX}${escape(formulaText(anchor.formula))}</f>`;
  return `${start}${typeof value === "string" ? ' t="str"' : ""}${anchor ? ' cm="1"' : ""}>${formula ?? ""}<v>${text}</v></c>`;
}

interface Sheet extends Pick<ExampleSheet, "name" | "columnWidths"> {
  readonly cells: readonly SheetCell[];
}

/** A reader without the add-in sees #NAME? for its formulas, so each sheet comes a second time as plain values. */
function liveAndFixed(): Sheet[] {
  const live = exampleSheets(
    `${LIVE_HINT} #NAME? means that IQDesign is not loaded: see the sheets of values.`,
  );
  const fixed = exampleSheets(
    "These are values only, for reading without IQDesign. They do not follow the yellow cells.",
  );
  return [
    ...live.map((sheet) => ({ ...sheet, cells: layOut(sheet) })),
    ...fixed.map((sheet) => ({
      ...sheet,
      name: `${sheet.name} (values)`,
      cells: layOut(sheet).map((cell) => ({ ...cell, anchor: undefined })),
    })),
  ];
}

function sheetXml({ columnWidths, cells }: Sheet): string {
  const rows = new Map<number, string>();
  for (const cell of cells) rows.set(cell.row, (rows.get(cell.row) ?? "") + cellXml(cell));
  const columns = columnWidths.map(
    (width, i) => `<col min="${i + 1}" max="${i + 1}" width="${width}" customWidth="1"/>`,
  );
  const data = [...rows].map(([row, cells]) => `<row r="${row + 1}">${cells}</row>`);
  return `<worksheet ${MAIN}><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><cols>${columns.join("")}</cols><sheetData>${data.join("")}</sheetData></worksheet>`;
}

/** The worked examples as an .xlsx file. */
export function exampleWorkbook(): Uint8Array {
  const examples = liveAndFixed();
  const parts: Part[] = [
    ...examples.map((sheet, i): Part => ({
      file: `worksheets/sheet${i + 1}.xml`,
      kind: "worksheet",
      xml: sheetXml(sheet),
    })),
    { file: "styles.xml", kind: "styles", xml: `<styleSheet ${MAIN}>${STYLE_SHEET}</styleSheet>` },
    { file: "metadata.xml", kind: "sheetMetadata", xml: DYNAMIC_ARRAYS },
  ];
  const sheets = examples.map(
    ({ name }, i) => `<sheet name="${escape(name)}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`,
  );
  const own = [{ file: "workbook.xml", kind: "sheet.main" }, ...parts];
  const files = {
    "[Content_Types].xml": contentTypes({
      ...Object.fromEntries(own.map(({ file, kind }) => [`xl/${file}`, `${CONTENT}.${kind}+xml`])),
      ...WEB_EXTENSION.contentTypes,
    }),
    "_rels/.rels": relationships([
      { file: "xl/workbook.xml", type: `${RELATION}/officeDocument` },
      WEB_EXTENSION.relation,
    ]),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATION}"><sheets>${sheets.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relationships(
      parts.map(({ file, kind }) => ({ file, type: `${RELATION}/${kind}` })),
    ),
    ...Object.fromEntries(parts.map(({ file, xml }) => [`xl/${file}`, xml])),
    ...WEB_EXTENSION.files,
  };
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
  const entries = Object.entries(files).map(([file, xml]) => [file, strToU8(declaration + xml)]);
  // With a fixed date, the same source always gives the same file.
  return zipSync(Object.fromEntries(entries), { mtime: new Date(2000, 0, 1) });
}
