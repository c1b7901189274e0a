import { MANIFEST_FILE } from "../../src/cli/address";
import { page } from "./html";

export const EXAMPLE_FILE = "IQDesign-examples.xlsx";

/** The site's front page, which is all that a colleague needs in order to install the add-in. */
export const HOME_PAGE = page(
  "",
  "IQDesign",
  `<p class="lead">An Excel add-in that tells you where to measure, so that an experiment gives the most for its runs.
Everything is worked out on your own computer, and your data is sent nowhere.</p>
<ul>
<li><a href="playground/index.html">Try it in the playground</a>, a spreadsheet in your browser.</li>
<li><a href="manual/index.html">Read the manual</a>, or <a href="help/index.html">look up a worksheet function</a>.</li>
<li><a href="${EXAMPLE_FILE}">Download the example workbook</a>, with a deer study and an enzyme study.</li>
</ul>
<h2>Add it to Excel</h2>
<p><a href="${MANIFEST_FILE}" download>Download the manifest</a>, a small file that tells Excel where IQDesign is. Then:</p>
<ul>
<li><b>On the web</b>, choose Home, Add-ins, More Settings, Upload My Add-in, and pick the manifest.</li>
<li><b>On a Mac</b>, copy it into <code>~/Library/Containers/com.microsoft.Excel/Data/Documents/wef</code> (make
<code>wef</code> if it is missing). Restart Excel, then choose Home, Add-ins, IQDesign.</li>
<li><b>On Windows</b>, put it in a shared folder. Add that folder's network path under File, Options, Trust Center,
Trust Center Settings, Trusted Add-in Catalogs, and tick Show in Menu. Restart Excel, then choose Home, Add-ins,
Advanced, Shared Folder, IQDesign.</li>
<li><b>For a whole group</b>, give it to your Microsoft 365 administrator.</li>
</ul>
<p>The Home tab then has a button, <b>Plan an experiment</b>.</p>
<p><a href="THIRD-PARTY-NOTICES.txt">Third-party notices</a></p>`,
);
