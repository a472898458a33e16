/** The package in a Vite app, built and in development. */
import { rmSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { launchChromium, makeApp, serveAppInDevelopment, serveBuiltApp } from "./harness.js";

const APP = `import * as amphis from "amphis";
Object.assign(globalThis, amphis);
globalThis.failureOf = (promise) => promise.then(() => "no failure", (error) => ({ ...error, name: error.name, message: error.message }));
`;

let browser;
let app;

beforeAll(async () => {
  browser = await launchChromium();
  app = makeApp(APP);
});

afterAll(async () => {
  await browser?.close();
  rmSync(app, { recursive: true });
});

async function open(site, options) {
  const page = await browser.newPage(options);
  await page.goto(site.url);
  await page.waitForFunction("globalThis.failureOf");
  return page;
}

describe.each([
  ["built", serveBuiltApp],
  ["in development", serveAppInDevelopment],
])("an app that is %s", (_, serve) => {
  let site;
  let page;

  beforeAll(async () => {
    site = await serve(app);
    page = await open(site);
  });

  afterAll(() => site?.close());

  test("runs both dialects, and loads the library and Unicode's tables on demand", async () => {
    const values = await page.evaluate(async () => [
      (await run("x + 1", { globals: { x: 2 } })).value,
      (await run("import fractions\nstr(fractions.Fraction(7 / 2, 4))", { dialect: "2.7" })).value,
      (await run("import json\njson.dumps('\\N{SNOWMAN}')")).value,
    ]);
    expect(values).toEqual([3, "3/4", '"\\u2603"']);
  });

  test("loads NumPy on demand, and computes with long arrays", async () => {
    const source = "import numpy as np\nx = np.arange(10000)\n[x[x > 9997], (x * x).sum(), np.median(x)]";
    const { value } = await page.evaluate((source) => run(source), source);
    expect(value).toEqual([[9998, 9999], 333283335000, 4999.5]);
  });

  test("waits for input and for async functions without shared memory", async () => {
    const result = await page.evaluate(async () => {
      const later = (value) => new Promise((resolve) => setTimeout(resolve, 20, value));
      const options = { stdin: () => later("21"), globals: { double: (number) => later(number * 2) } };
      return { isolated: crossOriginIsolated, ...(await run("double(int(input('number? ')))", options)) };
    });
    expect(result).toMatchObject({ isolated: false, value: 42, stdout: "number? " });
  });

  test("stops an endless loop when told, having shown all that it printed", async () => {
    const failure = await page.evaluate(() => {
      const controller = new AbortController();
      const onOutput = (text) => text.endsWith("last\n") && controller.abort();
      const source = "for i in range(5000): print(i)\nprint('last')\nwhile True: pass";
      return failureOf(run(source, { onOutput, signal: controller.signal, limits: { seconds: 50 } }));
    });
    expect(failure.name).toBe("AbortError");
  });

  test("gathers a flood of output into few messages", async () => {
    const { calls, failure } = await page.evaluate(async () => {
      let calls = 0;
      const options = { onOutput: () => calls++, limits: { outputBytes: 200_000, seconds: 50 } };
      const failure = await failureOf(run("while True: print(1)", options));
      return { calls, failure };
    });
    expect(failure).toMatchObject({ name: "LimitError", limit: "outputBytes" });
    expect(calls).toBeLessThan(10_000);
  });

  test("holds a program to its time, and refuses a large allocation", async () => {
    const failures = await page.evaluate(async () => [
      await failureOf(run("import time\ntime.sleep(100)", { limits: { seconds: 0.2 } })),
      await failureOf(run("bytearray(10 ** 9)")),
      await failureOf(run("def f(): f()\nf()")),
    ]);
    expect(failures).toMatchObject([{ limit: "seconds" }, { limit: "memoryMB" }, { type: "RecursionError" }]);
  });

  test("keeps variables in a session, and in an interpreter on the page's own thread", async () => {
    const shown = await page.evaluate(async () => {
      const session = new Session({ stdin: async () => "typed" });
      await session.run("x = input()");
      return [
        (await session.run("x", { echo: true })).stdout,
        new Interpreter().run("import math\nmath.gcd(8, 6)").value,
      ];
    });
    expect(shown).toEqual(["'typed'\n", 2]);
  });

  test("stops a program when a download fails, whatever the program catches", async () => {
    const cutOff = await open(site);
    await cutOff.evaluate(() => run("1", { limits: { seconds: 50 } }));
    await cutOff.route("**/*.txt*", (route) => route.abort());
    const source = "try: import fractions\nexcept BaseException: pass";
    const failure = await cutOff.evaluate((source) => failureOf(run(source, { limits: { seconds: 50 } })), source);
    expect(failure.message).toMatch(/could not be downloaded/);
  });

  test("says so clearly if it cannot wait", async () => {
    const blocked = await open(site, { serviceWorkers: "block" });
    const [value, failure] = await blocked.evaluate(async () => [
      (await run("1", { stdin: () => "unused" })).value,
      await failureOf(run("input()", { stdin: () => "line" })),
    ]);
    expect(value).toBe(1);
    expect(failure.message).toMatch(/needs a service worker/);
  });
});
