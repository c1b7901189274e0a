import { FUNCTIONS } from "../../src/hosts/catalogue";
import { STUDIES } from "../../src/hosts/examples";
import { EXAMPLE_FILE, helpPages } from "./help";
import { functionsMetadata } from "./metadata";
import { exampleWorkbook } from "./workbook";

/** The files of the site that are written from the functions' own descriptions, by path. */
export function generateFiles(): Record<string, string | Uint8Array> {
  const specs = FUNCTIONS.map(({ spec }) => spec);
  return {
    "functions.json": JSON.stringify(functionsMetadata(specs), null, 2),
    ...helpPages(specs),
    [EXAMPLE_FILE]: exampleWorkbook(STUDIES),
  };
}
