/** Takes the picture of the built playground that the docs show. */
import { join } from "node:path";
import { launchChromium, serveFolder } from "../tests/browser/harness.js";
import { ROOT } from "./output.js";

const browser = await launchChromium();
const site = await serveFolder(join(ROOT, "playground/dist"));
try {
  const page = await browser.newPage({ viewport: { width: 1120, height: 580 }, deviceScaleFactor: 1.5 });
  await page.goto(site.url);
  await page.getByRole("tab", { name: "Step through" }).click();
  for (let step = 0; step < 2; step++) await page.getByRole("button", { name: "Step forward" }).click();
  await page.mouse.move(0, 0);
  await page.screenshot({ path: join(ROOT, "docs/playground.png") });
} finally {
  await browser.close();
  site.close();
}
