import { expect, test } from "vitest";
import { amphis, failureOf } from "../support/package.js";

const { compare, run } = amphis;
const limits = { seconds: 50 };

test("it has the files that it is given", async () => {
  const files = { "count.txt": "7", "halving.py": "def half(n): return n / 2" };
  const source = "from halving import half\nprint __file__.endswith('main.py'), half(int(open('count.txt').read()))";
  const { same, differences, runs } = await compare(source, { filename: "main.py", files, limits });
  expect([same, runs["2.7"].output]).toEqual([false, "True 3\n"]);
  expect(differences).toMatchObject([{ file: "/home/halving.py", line: 1, rule: "division" }]);
});

test("a function for stdin is asked once, after the question has been shown", async () => {
  const events = [];
  const stdin = () => events.push("asked") && "4";
  const onOutput = (text) => events.push(text);
  const { runs } = await compare("print input('n? ') * 2", { stdin, onOutput, limits });
  expect([events, runs["2.7"].output, runs["3.13"].output]).toEqual([["n? ", "asked"], "n? 8\n", "n? 44\n"]);
});

test("a source that is valid in neither dialect is a PythonError", async () => {
  expect(await failureOf(compare("x = 1\ny = (", { limits }))).toMatchObject({ type: "SyntaxError", line: 2 });
});

test.for([
  ["seconds", "while True: pass", { seconds: 1 }],
  ["memoryMB", "data = []\nwhile True: data.append([0] * 10000)", { ...limits, memoryMB: 64 }],
  ["outputBytes", "while True: print 'x'", { ...limits, outputBytes: 1000 }],
])("it stops at the limit %s, and the next run works", async ([limit, source, given]) => {
  expect(await failureOf(compare(source, { limits: given }))).toMatchObject({ name: "LimitError", limit });
  expect((await run("1 + 1", { limits })).value).toBe(2);
});

test("it reaches no real file", async () => {
  const { runs } = await compare(`import os\nprint os.path.exists(${JSON.stringify(process.execPath)})`, { limits });
  expect([runs["2.7"].output, runs["3.13"].output]).toEqual(["False\n", "False\n"]);
});

test("it takes no dialect", async () => {
  expect(await failureOf(compare("1", { dialect: "2.7" }))).toMatchObject({ name: "TypeError" });
});
