// Jest runs this once before the browser tests. They use the build that IQDESIGN_DIST names, or else a fresh one.
const { execFileSync } = require("node:child_process");
const path = require("node:path");

module.exports = function build() {
  if (process.env.IQDESIGN_DIST) return;
  execFileSync(process.execPath, [require.resolve("webpack/bin/webpack.js")], {
    cwd: path.resolve(__dirname, "../.."),
    stdio: "inherit",
  });
};
