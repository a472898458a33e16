/**
 * Runs every Python program in some folders through the package, in Chromium and under Node, and lists those that
 * print differently. A program is 2.7's if it is in a folder named `py2` or `python2`.
 *
 * usage: node scripts/check-in-browser.js FOLDER...
 */
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { launchChromium, makeApp, serveBuiltApp } from "../tests/browser/harness.js";
import { amphis } from "../tests/support/package.js";

const LIMITS = { seconds: 120, memoryMB: 1024 };

/** It runs on both sides, so it refers to nothing outside itself. */
function outcomeOf(run, source, options) {
  return run(source, options).then(
    ({ stdout, stderr }) => stdout + stderr,
    (error) => `${error.stdout}${error.stderr}${error.traceback ?? error.message}`,
  );
}

function firstDifference(inNode, inChromium) {
  const [expected, actual] = [inNode.split("\n"), inChromium.split("\n")];
  const index = [...expected, undefined].findIndex((line, at) => line !== actual[at]);
  return `line ${index + 1} is ${JSON.stringify(actual[index])}, and under Node ${JSON.stringify(expected[index])}`;
}

const paths = process.argv
  .slice(2)
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
  .filter((path) => path.endsWith(".py"))
  .sort();
if (paths.length === 0) {
  console.error("usage: check-in-browser.js FOLDER..., where the folders hold .py files");
  process.exit(2);
}

const browser = await launchChromium();
const app = makeApp(`import { run } from "amphis";\nglobalThis.outcomeOf = (${outcomeOf}).bind(null, run);\n`);
const site = await serveBuiltApp(app);
try {
  const page = await browser.newPage();
  await page.goto(site.url);
  let sameCount = 0;
  for (const path of paths) {
    const dialect = /(^|[\\/])(py2|python2)[\\/]/.test(path) ? "2.7" : "3.13";
    const task = [readFileSync(path, "utf8"), { dialect, filename: basename(path), limits: LIMITS }];
    const inNode = await outcomeOf(amphis.run, ...task);
    const inChromium = await page.evaluate((given) => globalThis.outcomeOf(...given), task);
    if (inChromium === inNode) sameCount++;
    else console.log(`${path}: ${firstDifference(inNode, inChromium)}`);
  }
  console.log(`${sameCount} of ${paths.length} programs print the same in Chromium as under Node`);
  if (sameCount < paths.length) process.exitCode = 1;
} finally {
  await browser.close();
  site.close();
  rmSync(app, { recursive: true });
}
