import { describe, expect, onTestFinished, test } from "vitest";
import { amphis, failureOf } from "../support/package.js";

const { Interpreter, Session } = amphis;

function open(Kind, options) {
  const opened = new Kind(options);
  onTestFinished(() => opened.close?.());
  return opened;
}

/** Makes what an interpreter throws a rejection. */
const attempt = async (action) => action();

describe.each([
  ["Session", "3.13"],
  ["Session", "2.7"],
  ["Interpreter", "3.13"],
])("a %s of %s", (kind, dialect) => {
  test("keeps variables and files, even after an exception", async () => {
    const python = open(amphis[kind], { dialect, globals: { total: 1 }, files: { "a.txt": "a" } });
    await python.run("def add(a, b=0):\n    global total\n    total += a + b\n    return 1 // a");
    expect((await python.run("open('a.txt', 'a').write('b')")).files).toEqual({ "a.txt": "ab" });
    expect((await python.call("add", [1], { keywords: { b: 5 } })).value).toBe(1);
    expect(await failureOf(attempt(() => python.call("add", [0])))).toMatchObject({
      type: "ZeroDivisionError",
      line: 4,
    });
    expect(await failureOf(attempt(() => python.call("absent")))).toMatchObject({ type: "NameError" });
    const result = await python.run("import late\ntotal, late.x", { files: { "late.py": "x = 2" } });
    expect(result).toMatchObject({ value: [7, 2], files: {} });
  });

  test("echoes as the prompt does", async () => {
    const python = open(amphis[kind], { dialect });
    expect((await python.run("for c in 'ab': c\nNone", { echo: true })).stdout).toBe("'a'\n'b'\n");
    expect((await python.run("_ * 2", { echo: true })).stdout).toBe("'bb'\n");
  });

  test("tells whether the prompt would wait for more", async () => {
    const python = open(amphis[kind], { dialect });
    const complete = ["", "# note", "1", "1\n", "if 1:\n  2\n", "1 +", "x = )", "[1,\n2]", "a = 1\nb = 2"];
    const incomplete = ["if 1:", "if 1:\n  2", "[1,", "'''a", "1 + \\", "a = 1\ndef f():", "@f"];
    for (const source of complete) expect(await python.isComplete(source), source).toBe(true);
    for (const source of incomplete) expect(await python.isComplete(source), source).toBe(false);
  });
});

test("a traceback quotes the run that each function came from", async () => {
  const session = open(Session);
  await session.run("def fail():\n    return 1 / 0");
  expect((await failureOf(session.run("pass\nfail()"))).traceback).toMatch(/ {4}fail\(\)\n.* {4}return 1 \/ 0\n/s);
});

test("a session's runs take turns, and two sessions share nothing", async () => {
  const [first, second] = [open(Session), open(Session)];
  const results = await Promise.all([
    first.run("x = [1]"),
    first.run("x.append(2)"),
    first.run("x"),
    second.run("'x' in dir()"),
  ]);
  expect(results.map(({ value }) => value)).toEqual([null, null, [1, 2], false]);
});

test("a limit closes a session, and so does close", async () => {
  const limited = open(Session, { limits: { seconds: 0.2 } });
  expect((await failureOf(limited.run("while True: pass"))).limit).toBe("seconds");
  expect(limited.isClosed).toBe(true);
  await expect(limited.run("1")).rejects.toThrow("the session is closed");

  const closed = open(Session, { limits: { seconds: 40 } });
  await expect(closed.run("print(1)\nwhile True: pass", { onOutput: () => closed.close() })).rejects.toThrow(
    "was closed",
  );
});

test("a session's memory limit covers what all its runs hold", async () => {
  const session = open(Session, { limits: { memoryMB: 32, seconds: 40 }, globals: { held: [] } });
  const grow = async () => {
    for (let count = 0; count < 20; count++) await session.run("held.append(bytearray(10 ** 7))");
  };
  expect((await failureOf(grow())).limit).toBe("memoryMB");
});

test("an interpreter refuses to wait, and to be entered twice", () => {
  const python = new Interpreter({ globals: { later: async () => 1, again: () => python.run("1") } });
  expect(() => python.run("later()")).toThrow("cannot wait for an async function");
  expect(() => python.run("again()")).toThrow("already running");
  expect(python.run("try: [0] * 10 ** 15\nexcept MemoryError: caught = True\ncaught").value).toBe(true);
});
