import { FUNCTIONS } from "../../src/hosts/catalogue";
import { helpPages } from "./help";
import { EXAMPLE_FILE, HOME_PAGE } from "./home";
import { manualPages } from "./manual";
import { functionsMetadata } from "./metadata";
import { exampleWorkbook } from "./workbook";

/** The files of the site that are written from the functions' own descriptions and from the manual, by path. */
export function generateFiles(): Record<string, string | Uint8Array> {
  const specs = FUNCTIONS.map(({ spec }) => spec);
  return {
    "functions.json": JSON.stringify(functionsMetadata(specs), null, 2),
    "index.html": HOME_PAGE,
    ...helpPages(specs),
    ...manualPages(specs),
    [EXAMPLE_FILE]: exampleWorkbook(),
  };
}
