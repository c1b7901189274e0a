// Jest runs this once before the browser tests. They use the build that IQDESIGN_DIST names, or else a fresh one.
const { findBrowser } = require("../../scripts/browser");
const { buildSite } = require("../../scripts/buildSite");

module.exports = async function build() {
  // If npm's Chromium is needed, it is unpacked now: tests running side by side would find it half written.
  await findBrowser();
  if (!process.env.IQDESIGN_DIST) buildSite();
};
