// Builds what the npm package holds. npm runs this before it packs, publishes or installs from a git URL.
const fs = require("node:fs");
const path = require("node:path");

const root = path.join(__dirname, "..");
const { npm_command: command, INIT_CWD: startedIn } = process.env;

// npm also runs it after installing the checkout's own dependencies, when `npm start` is about to build anyway.
const settingUpCheckout =
  /^(ci|install)/.test(command ?? "") && startedIn && fs.realpathSync(startedIn) === fs.realpathSync(root);

if (!settingUpCheckout) {
  // The package takes dist/, wherever other builds go.
  delete process.env.IQDESIGN_DIST;
  require("./buildSite").buildSite();
  const lib = path.join(root, "lib");
  fs.rmSync(lib, { recursive: true, force: true });
  require("./buildLibrary").buildLibrary(lib);
}
