/** Prints what Chromium downloads to run `print(1)` in a Vite app that uses the package, and fails if it is too much. */
import { rmSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { launchChromium, makeApp, serveBuiltApp } from "../tests/browser/harness.js";

const MOST_BYTES = 300_000;

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

async function downloadsFor(browser, site, dialect) {
  site.served.length = 0;
  const page = await browser.newPage();
  await page.goto(site.url);
  const { stdout } = await page.evaluate((dialect) => globalThis.run("print(1)", { dialect }), dialect);
  if (stdout !== "1\n") throw new Error(`print(1) printed ${JSON.stringify(stdout)}`);
  await page.close();
  return site.served.map(({ path, body }) => ({ path, bytes: gzipSync(body).length }));
}

const browser = await launchChromium();
const app = makeApp('import { run } from "amphis";\nglobalThis.run = run;\n');
const site = await serveBuiltApp(app);
try {
  for (const dialect of ["2.7", "3.13"]) {
    const downloads = await downloadsFor(browser, site, dialect);
    const total = downloads.reduce((sum, { bytes }) => sum + bytes, 0);
    for (const { path, bytes } of downloads) console.log(`${kilobytes(bytes).padStart(10)}  ${path}`);
    console.log(`print(1) in ${dialect} downloads ${kilobytes(total)} gzipped, of at most ${kilobytes(MOST_BYTES)}\n`);
    if (total > MOST_BYTES) process.exitCode = 1;
  }
} finally {
  await browser.close();
  site.close();
  rmSync(app, { recursive: true });
}
