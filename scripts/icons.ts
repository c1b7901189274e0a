// Draws assets/icon.svg at each size that Excel asks for: npm run icons
import fs from "node:fs";
import { launchBrowser } from "./browser";

const SIZES = [16, 32, 64, 80];

async function drawIcons(): Promise<void> {
  const browser = await launchBrowser();
  const page = await browser.newPage();
  await page.setContent(`<body style="margin: 0">${fs.readFileSync("assets/icon.svg", "utf8")}</body>`);
  for (const size of SIZES) {
    await page.setViewportSize({ width: size, height: size });
    await page.screenshot({ path: `assets/icon-${size}.png`, omitBackground: true });
  }
  await browser.close();
}

void drawIcons();
