import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { makeFolder, removeFolder } from "../support/folders.js";
import { amphis, failureOf, PACKAGE_URL } from "../support/package.js";

const { run } = amphis;

/** Each is a run that leaves something, and an expression that would be true if the next run could see it. */
const LEFTOVERS = {
  "a variable": ["secret = 1", "'secret' in globals()"],
  "a builtin": ["import builtins\nbuiltins.secret = 1", "hasattr(__builtins__, 'secret')"],
  "a builtin, without an import": ["__builtins__.len = None", "len is None"],
  "a module's attribute": ["import math\nmath.pi = 3", "__import__('math').pi == 3"],
  "a class's attribute": [
    "import fractions\nfractions.Fraction.secret = 1",
    "hasattr(__import__('fractions').Fraction, 'secret')",
  ],
  "a subclass": ["class Secret(int): pass", "'Secret' in str(int.__subclasses__())"],
  "a subclass made by a call": ["type('Secret', (int,), {})", "'Secret' in str(int.__subclasses__())"],
  "a file": ["open('secret', 'w').write('1')", "__import__('os').listdir() != []"],
  "a setting": ["import sys\nsys.setrecursionlimit(77)", "__import__('sys').getrecursionlimit() == 77"],
};

test.each(Object.entries(LEFTOVERS))("the next run does not see %s", async (_, [leaving, looking]) => {
  await run(leaving);
  expect((await run(looking)).value).toBe(false);
});

test.each(["2.7", "3.13"])("in %s, simple programs see nothing of one another either", async (dialect) => {
  const address = async () => (await run("repr(lambda: 0)", { dialect })).value;
  const first = await address();
  await run("from __future__ import division\n1", { dialect });
  await run("secret = [repr(lambda: 0) for _ in range(5)]", { dialect });
  await run("def len(x): return 7\nsecret = given", { dialect, globals: { given: 1 }, stdin: "unread" });
  expect(await failureOf(run("secret", { dialect }))).toMatchObject({
    type: "NameError",
    frames: [{ filename: "<string>" }],
  });
  await run("secret = 1", { dialect });
  expect((await run("len([]), 1 / 2", { dialect })).value).toEqual([0, dialect === "2.7" ? 0 : 0.5]);
  expect(await address()).toBe(first);
});

test("a warning is shown to every run that earns it, once", async () => {
  for (let count = 0; count < 3; count++) {
    expect((await run("x = 1\nx is 1")).stderr.match(/SyntaxWarning/g)).toHaveLength(1);
  }
});

test("a guest can neither read nor write a real file, and learns no real path", async () => {
  const folder = makeFolder({ "secret.py": "value = 1" });
  onTestFinished(() => removeFolder(folder));
  const [secret, planted] = ["secret.py", "planted"].map((name) => join(folder, name));
  const globals = { folder, secret, planted };
  expect((await failureOf(run("open(secret)", { globals }))).type).toBe("FileNotFoundError");
  expect((await failureOf(run("import sys\nsys.path.append(folder)\nimport secret", { globals }))).type).toBe(
    "ModuleNotFoundError",
  );
  await run("import os\nos.makedirs(folder)\nopen(planted, 'w').write('1')", { globals });
  expect(existsSync(planted)).toBe(false);
  expect((await run("import os\nos.__file__, dict(os.environ)")).value).toEqual(["/amphis/lib/os.py", {}]);
  expect((await run("import os\ndict(os.environ)", { dialect: "2.7" })).value).toEqual({});
});

function startHost(body) {
  const script = `import { run, Session } from ${JSON.stringify(PACKAGE_URL)};\n${body}`;
  const host = spawn(process.execPath, ["--input-type=module", "-e", script], { stdio: ["ignore", "pipe", "inherit"] });
  onTestFinished(() => host.kill("SIGKILL"));
  return host;
}

test("idle sandboxes and open sessions do not keep their host from exiting", async () => {
  const host = startHost(
    "globalThis.session = new Session();\nawait session.run('1');\nawait Promise.all([run('1'), run('2')]);",
  );
  expect(await once(host, "exit")).toEqual([0, null]);
});

function isRunning(id) {
  try {
    return !/^State:\s+Z/m.test(readFileSync(`/proc/${id}/status`, "utf8"));
  } catch {
    return false;
  }
}

test.runIf(process.platform === "linux")("a busy child ends when its host is killed", async () => {
  const host = startHost(
    "await run('print(1)\\nwhile True: pass', { limits: { seconds: 50 }, onOutput: console.log });",
  );
  await once(host.stdout, "data");
  const child = readFileSync(`/proc/${host.pid}/task/${host.pid}/children`, "utf8").trim();
  expect(isRunning(child)).toBe(true);
  host.kill("SIGKILL");
  await expect.poll(() => isRunning(child), { timeout: 20_000 }).toBe(false);
});
