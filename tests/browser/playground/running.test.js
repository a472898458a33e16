import { describe, expect, test } from "vitest";
import { eventually, usePlayground } from "./driver.js";

const open = usePlayground();

describe("running", () => {
  test("works in either dialect, by the button or by Ctrl-Enter", async () => {
    const playground = await open();
    expect(await playground.run("print(7 / 2)")).toBe("3.5\n");
    await playground.write("print 7 / 2", "2.7");
    await playground.page.keyboard.press("Control+Enter");
    await playground.idle();
    expect([await playground.output(), await playground.source()]).toEqual(["3\n", "print 7 / 2"]);
  });

  test("shows output as it comes, and Stop ends a loop that catches everything", async () => {
    const playground = await open();
    await playground.start("print('early', end='')\nwhile True:\n  try: sum(iter(int, 1))\n  except: pass");
    await eventually(() => playground.output()).toBe("early");
    expect(await playground.status()).toBe("Running…");
    await playground.press("Stop");
    await playground.idle();
    expect(await playground.output()).toMatch(/^early\nStopped/);
    await eventually(() => playground.page.workers().length).toBe(0);
    expect(await playground.run("print('again')")).toBe("again\n");
  });

  test("again takes the place of a run that has not ended", async () => {
    const playground = await open();
    await playground.start("input('first? ')");
    await playground.answerField.waitFor();
    expect(await playground.run("print('second')")).toBe("second\n");
    expect(await playground.answerField.count()).toBe(0);
  });

  test("can be edited and stopped under a flood, of which only the end is kept", async () => {
    const playground = await open();
    await playground.start("import sys\nwhile True:\n  print(1)\n  print(2, file=sys.stderr)");
    await playground.page.getByText("Earlier output was cut").first().waitFor();
    await playground.write("# still alive");
    await playground.press("Stop");
    await playground.idle();
    const output = await playground.output();
    expect(output).toMatch(/Stopped\./);
    expect(output.split("\n").length).toBeLessThanOrEqual(5001);
  });

  test("ends with a message at the limits on output and memory", async () => {
    const playground = await open();
    const output = await playground.run("while True: print('x' * 10 ** 6, end='')");
    expect(output.length).toBeLessThanOrEqual(200_000);
    expect(output.slice(-100)).toMatch(/printed more than 20 MB/);
    expect(await playground.run("s = 'a'\nwhile True: s += s")).toMatch(/more than 128 MB of memory/);
  });

  test("reports an exit as an exit", async () => {
    const playground = await open();
    expect(await playground.run("raise SystemExit('no more')")).toBe("no more\n");
    expect(await playground.status()).toBe("Exited with status 1");
  });
});

describe("an error", () => {
  test.each(["2.7", "3.13"])("in %s marks its line, and its traceback leads to the source", async (dialect) => {
    const playground = await open();
    const output = await playground.run("def f(x):\n    return 1 / x\nf(0)", dialect);
    expect(output).toMatch(/^Traceback[\s\S]*ZeroDivisionError/);
    expect(await playground.texts(".tint-error")).toEqual(["    return 1 / x"]);
    await playground.page.getByRole("button", { name: "line 3" }).click();
    await eventually(() => playground.page.evaluate(() => String(getSelection()))).toBe("f(0)");
    await playground.page.keyboard.type("pass");
    await eventually(() => playground.texts(".tint-error")).toEqual([]);
  });

  test("of syntax is underlined where Python blames it", async () => {
    const playground = await open();
    expect(await playground.run("x = 1\ny = '🐍' + “2”")).toMatch(/SyntaxError: invalid character/);
    expect(await playground.texts(".cm-lintRange-error")).toEqual(["“"]);
  });
});

describe("input", () => {
  test("is answered in the output, on a host that sets no special headers", async () => {
    const playground = await open();
    await playground.start("name = input('Name? ')\nprint('Hello,', name, input())");
    await playground.answerField.waitFor();
    expect([await playground.output(), await playground.status()]).toEqual(["Name? ", "Waiting for input"]);
    await playground.page.keyboard.type("Zoë\n");
    await eventually(() => playground.output()).toBe("Name? Zoë\n");
    await playground.answer("");
    await playground.idle();
    expect(await playground.output()).toBe("Name? Zoë\n\nHello, Zoë \n");
    expect(await playground.page.evaluate(() => crossOriginIsolated)).toBe(false);
  });

  test("takes pasted lines, and can be ended", async () => {
    const playground = await open();
    await playground.start("import sys\nprint(sys.stdin.readlines())");
    await playground.answer("a\nb");
    await playground.press("End input");
    await playground.idle();
    expect(await playground.output()).toBe("a\nb\n(end of input)\n['a\\n', 'b\\n']\n");
  });

  test("can be stopped while it waits", async () => {
    const playground = await open();
    await playground.start("raw_input('? ')", "2.7");
    await playground.answerField.waitFor();
    await playground.page.keyboard.press("Control+.");
    await playground.idle();
    expect([await playground.status(), await playground.answerField.count()]).toEqual(["Stopped", 0]);
  });

  test("says why it cannot work where service workers are refused", async () => {
    const playground = await open({ serviceWorkers: "block" });
    expect(await playground.run("print(1)\ninput()")).toMatch(/^1\n.*serve the page over HTTPS/);
  });
});

describe("the prompt", () => {
  test("holds the program's variables, even after an error", async () => {
    const playground = await open();
    await playground.run("prices = [3, 4]\nprices[2]");
    await playground.enter("missing");
    await playground.enter("sum(prices)");
    expect(await playground.output()).toMatch(/NameError.*\n>>> sum\(prices\)\n7\n$/);
  });

  test("takes a block, and remembers it", async () => {
    const playground = await open();
    for (const line of ["for n in 1, 2:", "n * 10", ""]) await playground.enter(line);
    expect(await playground.output()).toBe(">>> for n in 1, 2:\n...     n * 10\n10\n20\n");
    await playground.page.keyboard.press("ArrowUp");
    expect(await playground.promptField.inputValue()).toBe("for n in 1, 2:\n    n * 10");
  });

  test("takes what is pasted from a tutorial", async () => {
    const playground = await open();
    await playground.enter(">>> x = 2\n>>> if x:\n...     x * 3\n6");
    expect(await playground.output()).toMatch(/x \* 3\n6\n$/);
  });

  test("follows the dialect", async () => {
    const playground = await open();
    await playground.enter("1 / 2");
    await playground.page.getByLabel("Python 2.7").check();
    await playground.enter("1 / 2");
    expect(await playground.output()).toMatch(/0\.5\n.*Python 2\.7.*\n>>> 1 \/ 2\n0\n$/);
  });
});

test("markup in a program, its name, its output and its errors stays text in every view", async () => {
  const playground = await open();
  const markup = "<b id=planted>x</b>";
  await playground.pickFile(
    "<b id=planted>.py",
    `d = {'${markup}': ['${markup}'].sort()}\nprint(*d)\nd['${markup}'][0]`,
  );
  await eventually(() => playground.source()).toContain(markup);
  expect(await playground.run()).toContain(markup);
  for (const name of ["Explain", "Compare", "Step through"]) {
    await playground.view(name);
    if (name === "Step through") await playground.press("Last step");
    expect(await playground.panel.textContent()).toContain(markup);
  }
  await playground.press("Drafts");
  expect(await playground.page.locator("#planted").count()).toBe(0);
});
