import { describe, expect, test } from "vitest";
import { amphis, failureOf } from "../support/package.js";
import { ENDLESS, ESCAPING, FLOODING, GROWING } from "./hostile-programs.js";

const { run, LimitError } = amphis;
/** Far more than any of these needs, even on a busy machine. */
const seconds = 40;

describe.concurrent("a program is stopped", () => {
  test.for(Object.entries(ENDLESS))("at its time limit in %s", async ([, source]) => {
    expect(await failureOf(run(source, { limits: { seconds: 0.3 } }))).toMatchObject({ limit: "seconds" });
  });

  test.for(Object.entries(GROWING))("at its memory limit with %s", async ([, source]) => {
    expect(await failureOf(run(source, { limits: { seconds, memoryMB: 32 } }))).toMatchObject({ limit: "memoryMB" });
  });

  test.for(Object.entries(FLOODING))("at its output limit with %s", async ([, source]) => {
    const { limit, stdout, stderr } = await failureOf(run(source, { limits: { seconds, outputBytes: 5000 } }));
    expect([limit, stdout.length + stderr.length]).toEqual(["outputBytes", 5000]);
  });

  test.for(Object.entries(ESCAPING))("by an exception when it tries %s", async ([, [source, type]]) => {
    expect(await failureOf(run(source, { limits: { seconds } }))).toMatchObject({ name: "PythonError", type });
  });
});

test("a LimitError names its limit and holds the output so far, and the next run works", async () => {
  const controller = new AbortController();
  const source = "for i in range(1000): print(i)\nprint('end', end='')\nwhile True: pass";
  const onOutput = (text) => text.endsWith("end") && controller.abort();
  expect(await failureOf(run(source, { onOutput, signal: controller.signal, limits: { seconds } }))).toMatchObject({
    name: "AbortError",
  });

  const error = await failureOf(run("print('before')\nbytes(10 ** 9)"));
  expect(error).toBeInstanceOf(LimitError);
  expect(error).toMatchObject({ message: "the program passed its memory limit of 256 MB", stdout: "before\n" });
  expect((await run("1 + 1")).value).toBe(2);
});

test("a program that is polled for its output all the time runs as any other", async () => {
  const source = `def numbers():
    for n in range(1000): yield abs(n)
def total(): return sum(numbers())
for _ in range(500): print(total(), end=" ")`;
  expect((await run(source, { limits: { seconds } })).stdout).toBe("499500 ".repeat(500));
});

test("garbage does not count against the memory limit", async () => {
  const source = "for _ in range(100): data = [bytearray(10 ** 6), list(range(10 ** 5))]\nlen(data)";
  expect((await run(source, { limits: { seconds, memoryMB: 16 } })).value).toBe(2);
});

test("a function of the host's that never answers uses up the time", async () => {
  const options = { globals: { wait: () => new Promise(() => {}) }, limits: { seconds: 0.2 } };
  expect(await failureOf(run("wait()", options))).toMatchObject({ limit: "seconds" });
});

test("keys that collide in the host's tables use up the time, and the host's timers go on", async () => {
  let ticks = 0;
  const timer = setInterval(() => ticks++, 1);
  const error = await failureOf(run("{n << 64 for n in range(1, 400000)}", { limits: { seconds: 2 } }));
  clearInterval(timer);
  expect(error.limit).toBe("seconds");
  expect(ticks).toBeGreaterThan(10);
});
