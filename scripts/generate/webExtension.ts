// The parts by which a workbook names the add-in that its formulas call, as [MS-OWEXML] defines them.
import fs from "node:fs";
import { RELATION, relationships, SCHEMAS } from "./package";

const MICROSOFT = "http://schemas.microsoft.com/office";
const [PANES, EXTENSION] = ["xl/webextensions/taskpanes.xml", "xl/webextensions/webextension1.xml"];

const manifest = fs.readFileSync("manifest.xml", "utf8");
const [id, version] = ["Id", "Version"].map((tag) => new RegExp(`<${tag}>(.*)</${tag}>`).exec(manifest)![1]);

/** A reference names the route by which the add-in was installed. Excel tries the first, and then the other. */
const reference = (store: string, storeType: string): string =>
  `<we:reference id="${id}" version="${version}" store="${store}" storeType="${storeType}"/>`;

const extension = `<we:webextension xmlns:we="${MICROSOFT}/webextensions/webextension/2010/11" id="{5B0E6C1A-7D43-4F0B-9C55-2A8E1D7F3B64}">
${reference("developer", "Registry")}<we:alternateReferences>${reference("EXCatalog", "EXCatalog")}</we:alternateReferences>
<we:properties/><we:bindings/><we:snapshot/>
<we:extLst><a:ext xmlns:a="${SCHEMAS}/drawingml/2006/main" uri="{D87F86FE-615C-45B5-9D79-34F1136793EB}">
<we:containsCustomFunctions/></a:ext></we:extLst></we:webextension>`;

/** The pane is hidden, so a reader without the add-in is not met by one that fails to load. */
const panes = `<wetp:taskpanes xmlns:wetp="${MICROSOFT}/webextensions/taskpanes/2010/11">
<wetp:taskpane dockstate="right" visibility="0" width="350" row="0">
<wetp:webextensionref xmlns:r="${RELATION}" r:id="rId1"/></wetp:taskpane></wetp:taskpanes>`;

export const WEB_EXTENSION = {
  /** From the package's root. */
  relation: { file: PANES, type: `${MICROSOFT}/2011/relationships/webextensiontaskpanes` },
  contentTypes: {
    [PANES]: "application/vnd.ms-office.webextensiontaskpanes+xml",
    [EXTENSION]: "application/vnd.ms-office.webextension+xml",
  },
  files: {
    [PANES]: panes,
    "xl/webextensions/_rels/taskpanes.xml.rels": relationships([
      { file: "webextension1.xml", type: `${MICROSOFT}/2011/relationships/webextension` },
    ]),
    [EXTENSION]: extension,
  },
};
