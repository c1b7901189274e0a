// Writes the manual's reference from the functions' declarations: npm run reference
import fs from "node:fs";
import { FUNCTIONS } from "../src/hosts/catalogue";
import { REFERENCE_FILE, referencePage } from "./generate/reference";

fs.writeFileSync(REFERENCE_FILE, referencePage(FUNCTIONS.map(({ spec }) => spec)));
