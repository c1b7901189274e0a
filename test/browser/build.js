// Jest runs this once before the browser tests. They use the build that IQDESIGN_DIST names, or else a fresh one.
const { buildSite } = require("../../scripts/buildSite");

module.exports = function build() {
  if (!process.env.IQDESIGN_DIST) buildSite();
};
