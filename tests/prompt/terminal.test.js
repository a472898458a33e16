import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { makeFolder, removeFolder } from "../support/folders.js";
import { hasTerminal, KEYS, startTerminal } from "../support/terminal.js";

vi.setConfig({ testTimeout: 90_000 });
beforeEach(({ skip }) => skip(!hasTerminal, "a pseudo-terminal needs the `script` command of util-linux"));

function temporaryFile() {
  const folder = makeFolder();
  onTestFinished(() => removeFolder(folder));
  return join(folder, "history");
}

describe.each(["-3", "-2"])("amphis %s at a terminal", (dialect) => {
  test("greets, edits a line, and ends at Ctrl-D", async () => {
    const terminal = await startTerminal([dialect]);
    expect(terminal.screen()).toMatch(dialect === "-2" ? /^Python 2\.7\.18 / : /^Python 3\.13\.0 /);
    terminal.type(`* 8${KEYS.backspace}7${KEYS.home}6 \r`);
    await terminal.shows(">>> 6 * 7", "42", ">>> ");
    terminal.type(KEYS.end);
    expect(await terminal.ended).toBe(0);
  });

  test("reads text in UTF-8", async () => {
    const terminal = await startTerminal([dialect]);
    terminal.type("len(u'é')\r");
    await terminal.shows(">>> len(u'é')", "1", ">>> ");
  });

  test("Ctrl-C stops a loop and keeps the variables", async () => {
    const terminal = await startTerminal([dialect]);
    terminal.type("n = 0\rwhile True:\rn += 1\rif n == 5: print('going')\r\r");
    await terminal.shows("going", "");
    terminal.type(KEYS.interrupt);
    await terminal.shows("KeyboardInterrupt", ">>> ");
    terminal.type("n > 4\r");
    await terminal.shows("True", ">>> ");
  });

  test("a pasted file runs as it would from the file", async () => {
    const terminal = await startTerminal([dialect]);
    const method = "    def f(self):\n        x = '''a\n\n>>> b'''\n\n        return x\n";
    terminal.paste(`# one\nclass A:\n\n${method}# two\nif 0:\n    pass\n\nelse:\n    a = A()\n# three\na.f()\n`);
    await terminal.shows(">>> a.f()", "'a\\n\\n>>> b'", ">>> ");
    expect(terminal.screen()).not.toContain("Error");
  });

  test("Tab completes without running anything", async () => {
    const terminal = await startTerminal([dialect]);
    terminal.paste(`class Trap(object):
    @property
    def sprung(self): calls.append(1); return ''
    def __getattr__(self, name): calls.append(2); return ''
    def __dir__(self): calls.append(3); return []
class Plain: pass
calls = []; trap = Trap(); trap.inner = Plain(); trap.inner.words = []
`);
    terminal.type("tra\t.inn\t.w\t.app\t");
    await terminal.shows(">>> trap.inner.words.append");
    terminal.type(`${KEYS.interrupt}trap.spr\t.upp\t + trap.missing.upp\t + Trap().spr\t + 'a'.upp\t`);
    await terminal.shows(">>> trap.sprung.upp + trap.missing.upp + Trap().spr + 'a'.upper");
    terminal.type(`${KEYS.interrupt}calls\r`);
    await terminal.shows("[]", ">>> ");
  });
});

test("Tab completes keywords and modules, and lists the choices", async () => {
  const terminal = await startTerminal(["-q"]);
  terminal.type("impo\t itert\t\rfrom itertools import co\t\t");
  await terminal.shows(">>> from itertools import co");
  await expect.poll(terminal.screen).toMatch(/>>> import itertools\n.*combinations.*compress.*count/s);
});

test("indents, and lines up else", async () => {
  const terminal = await startTerminal(["-q"]);
  terminal.type(
    `def f(n):\rif n:\rn = [\r1]\relse:\rreturn 0\rfor i in n:\rn = i\r${KEYS.backspace}return n\r\rf(2)\r`,
  );
  const body = ["if n:", "    n = [", "        1]", "else:", "    return 0", "for i in n:", "    n = i", "return n"];
  await terminal.shows(">>> def f(n):", ...body.map((line) => `...     ${line}`), "... ", ">>> f(2)", "1", ">>> ");
});

test("Ctrl-C drops a statement that is being typed", async () => {
  const terminal = await startTerminal(["-q"]);
  terminal.type(`if 1:\rx = 1\ry${KEYS.interrupt}'x' in dir()\r`);
  await terminal.shows("...     y", "KeyboardInterrupt", ">>> 'x' in dir()", "False", ">>> ");
});

test("Ctrl-C stops a loop even when it comes with the loop's last line", async () => {
  const terminal = await startTerminal(["-q"]);
  terminal.type(`while True: pass\r\r${KEYS.interrupt}`);
  await terminal.shows("KeyboardInterrupt", ">>> ");
});

test("a tutorial can be pasted with its prompts and output", async () => {
  const terminal = await startTerminal(["-q"]);
  terminal.paste("  >>> for i in (1, 2):\n  ...     i * 3\n  ...\n  3\n  6\n  >>> print('...')\n  ...\n  >>> i");
  await terminal.shows(">>> for i in (1, 2):", "...     i * 3", "... ", "3", "6", ">>> print('...')", "...", ">>> i");
});

test("a paste that the terminal does not mark keeps its own indentation", async () => {
  const terminal = await startTerminal(["-q"]);
  terminal.type("def f():\n    a = 1\n\n    return a\nf()\n");
  await terminal.shows("...     a = 1", "...     return a", "... ", ">>> f()", "1", ">>> ");
});

test("a paste inside a block joins it", async () => {
  const terminal = await startTerminal(["-q"]);
  terminal.type("for i in 1, 2:\r");
  terminal.paste("j = i * 2\n\nprint(j)\n");
  terminal.type("\r");
  await terminal.shows("...     j = i * 2", "...     print(j)", "...     ", "2", "4", ">>> ");
});

test("a syntax error in a paste costs only its own statement", async () => {
  const terminal = await startTerminal(["-q"]);
  terminal.paste("def f():\n    1 +\n    return 2\n3\n");
  await terminal.shows("SyntaxError: invalid syntax", ">>> 3", "3", ">>> ");
});

test("input() is edited after its own prompt, and can be interrupted", async () => {
  const terminal = await startTerminal(["-q"]);
  terminal.type("input('Name? ')\r");
  await terminal.shows("", "Name? ");
  terminal.type(`da${KEYS.home}A\r`);
  await terminal.shows("Name? Ada", "'Ada'", ">>> ");
  terminal.type(`input()\rabc${KEYS.interrupt}print('é', end='')\r`);
  await terminal.shows("KeyboardInterrupt", ">>> print('é', end='')", "é", ">>> ");
});

test("colour honours NO_COLOR", async () => {
  for (const env of [{}, { NO_COLOR: "1" }]) {
    const terminal = await startTerminal(["-q"], { env });
    terminal.type("1 / 0\r");
    await terminal.shows("division by zero", ">>> ");
    for (const text of [">>> ", "ZeroDivisionError"]) {
      expect(terminal.output.includes(`\x1b[1;35m${text}`)).toBe(!env.NO_COLOR);
    }
  }
});

test("a dumb terminal gets a plain prompt", async () => {
  const terminal = await startTerminal(["-q"], { env: { TERM: "dumb" } });
  terminal.type("6 * 7\r");
  await terminal.shows(">>> 6 * 7", "42", ">>> ");
  terminal.type("exit(3)\r");
  expect(await terminal.ended).toBe(3);
  expect(terminal.output).not.toContain("\x1b");
});

describe("history", () => {
  test("lasts, is private, and leaves out what programs read", async () => {
    const env = { AMPHIS_HISTORY: temporaryFile() };
    const first = await startTerminal(["-q"], { env });
    first.type("6 * 7\rinput()\rsecret\rexit()\r");
    await first.ended;
    expect(readFileSync(env.AMPHIS_HISTORY, "utf8")).toBe('amphis-history 1\n"6 * 7"\n"input()"\n"exit()"');
    expect(statSync(env.AMPHIS_HISTORY).mode & 0o777).toBe(0o600);
    const second = await startTerminal(["-q"], { env });
    second.type(`${KEYS.up.repeat(3)}\r`);
    await second.shows(">>> 6 * 7", "42", ">>> ");
  });

  test("survives a torn entry, and is trimmed", async () => {
    const env = { AMPHIS_HISTORY: temporaryFile() };
    const entries = Array.from({ length: 2500 }, (_, index) => `"${index}"`);
    writeFileSync(env.AMPHIS_HISTORY, ["amphis-history 1", ...entries, '"tor'].join("\n"));
    const terminal = await startTerminal(["-q"], { env });
    terminal.type(`${KEYS.up} + 1\r`);
    await terminal.shows("2500", ">>> ");
    expect(readFileSync(env.AMPHIS_HISTORY, "utf8").split("\n")).toHaveLength(1001);
  });

  test("never changes a file in another format", async () => {
    const env = { AMPHIS_HISTORY: temporaryFile() };
    writeFileSync(env.AMPHIS_HISTORY, "amphis-history 2\n{}");
    const terminal = await startTerminal(["-q"], { env });
    terminal.type("1\r");
    await terminal.shows("1", ">>> ");
    expect(terminal.screen()).toContain("history will not be saved");
    expect(readFileSync(env.AMPHIS_HISTORY, "utf8")).toBe("amphis-history 2\n{}");
  });
});
