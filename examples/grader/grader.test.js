/** Needs `redis-server`. It starts one of its own, on a free port of 127.0.0.1. */
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { connectionTo, Submissions } from "./queue.js";

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));
const exercise = (path) => readFileSync(beside(`exercise/${path}`), "utf8");

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** `printed(text)` resolves when the process has printed that. */
function start(children, command, args, options) {
  const child = spawn(command, args, { stdio: ["ignore", "pipe", "inherit"], ...options });
  children.push(child);
  let output = "";
  child.stdout.on("data", (data) => {
    output += data;
  });
  const printed = (text) =>
    new Promise((resolve, reject) => {
      child.stdout.on("data", () => output.includes(text) && resolve());
      child.on("error", reject).on("close", () => reject(new Error(`${command} ended:\n${output}`)));
    });
  return { child, printed, output: () => output };
}

test("no submission is lost when a worker is killed in the middle of one", { timeout: 180_000 }, async (context) => {
  const children = [];
  let submissions;
  context.after(async () => {
    await submissions?.close();
    for (const child of children) child.kill("SIGKILL");
  });
  const port = await freePort();
  const redis = start(children, "redis-server", ["--bind", "127.0.0.1", "--port", `${port}`, "--save", ""], {
    cwd: tmpdir(),
  });
  await redis.printed("Ready to accept connections");
  const env = { ...process.env, REDIS_URL: `redis://127.0.0.1:${port}`, LOCK_SECONDS: "2" };
  const startWorker = () => start(children, process.execPath, [beside("worker.js")], { env });

  const solutions = {
    slow: `import time\ntime.sleep(2)\n${exercise("submissions/right.py")}`,
    right: exercise("submissions/right.py"),
    wrong: exercise("submissions/wrong.py"),
    greedy: exercise("submissions/greedy.py"),
    broken: "def median(",
    quitting: "raise SystemExit",
  };
  submissions = new Submissions(connectionTo(env.REDIS_URL));
  const tests = exercise("test_median.py");
  const grades = Object.entries(solutions).map(([name, solution]) => submissions.submit(name, { solution, tests }));

  const doomed = startWorker();
  await doomed.printed("grading slow");
  doomed.child.kill("SIGKILL");
  assert.doesNotMatch(doomed.output(), /graded slow/);
  startWorker();

  assert.deepEqual(await Promise.all(grades), [
    { isCorrect: true, count: 2, problems: [] },
    { isCorrect: true, count: 2, problems: [] },
    { isCorrect: false, count: 2, problems: ["test_solution.MedianTest.test_even_count: AssertionError: 3 != 2.5"] },
    { isCorrect: false, count: 0, problems: ["the program passed its memory limit of 128 MB"] },
    { isCorrect: false, count: 0, problems: ["SyntaxError: '(' was never closed"] },
    { isCorrect: false, count: 0, problems: ["the program ended before its tests did"] },
  ]);
});
