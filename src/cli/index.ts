// The `iqdesign` command. It is bundled to lib/cli.js, beside dist/.
import path from "node:path";
import { reportFailure, runCommand } from "./commands";

runCommand(process.argv.slice(2), path.join(__dirname, "../dist")).catch(reportFailure);
