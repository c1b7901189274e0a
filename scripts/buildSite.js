const { spawnSync } = require("node:child_process");
const path = require("node:path");

/** Does what `npm run build` does, and ends the process if that fails. */
function buildSite() {
  const { status } = spawnSync(process.execPath, [require.resolve("webpack/bin/webpack.js")], {
    cwd: path.join(__dirname, ".."),
    stdio: "inherit",
  });
  if (status !== 0) process.exit(status ?? 1);
}

module.exports = { buildSite };
