import { describe, expect, test } from "vitest";
import { runCommand, runPython } from "../support/run.js";

test("help in 2.7 names a builtin's parameters", () => {
  expect(runPython("help(getattr)", { dialect: "2.7" }).stdout).toContain(
    "(...)\n    getattr(object, name, [default])\n",
  );
});

describe.each(["3.13", "2.7"])("help in %s", (dialect) => {
  test("has a page for every builtin, and for native modules and packages", () => {
    const source = `
for name in dir(__builtins__) + ["sys", "math", "collections", "json"]:
    help(name)
`;
    const { stdout, stderr } = runCommand([`-${dialect[0]}`, "-W", "ignore", "-c", source], { files: {} });
    expect(stderr).toBe("");
    expect(stdout).toContain("Help on built-in function len");
    expect(stdout).not.toMatch(/no Python documentation found for '[a-z]/i);
  });

  test("lays out a module", () => {
    const files = { "shapes.py": '"""Shapes.\n\nMore."""\nSIDES = 4\n_hidden = 1\ndef area(): pass\n' };
    const { stdout } = runPython("help('shapes')", { files, dialect });
    expect(stdout).toContain("Help on module shapes:\n\nNAME\n    shapes - Shapes.\n\n");
    expect(stdout).toContain("DESCRIPTION\n    More.\n\nFUNCTIONS\n    area()\n\nDATA\n    SIDES = 4\n\n");
  });

  test("asks for names when called alone", () => {
    const { stdout } = runPython("help()\nprint('back')", { stdin: "len\nkeywords\nwhile\nquit\n", dialect });
    expect(stdout).toMatch(/help> Help on built-in function len.*lambda.*language reference.*back\n$/s);
  });

  test("is not loaded until it is called", () => {
    const source = "import sys\nrepr((help, copyright, credits, license))\nprint('_help' in sys.modules)";
    expect(runPython(source, { dialect }).stdout).toBe("False\n");
  });
});
