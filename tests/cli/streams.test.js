import { spawnSync } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { COMMAND, runCommand, startCommand } from "../support/run.js";

const READY = "print('ready', flush=True)";

async function interrupt(source) {
  const command = startCommand(["-c", source]);
  await command.printed("ready");
  command.child.kill("SIGINT");
  return command;
}

describe("Ctrl-C", () => {
  test.each(["while True: pass", "input()", "import time; time.sleep(600)"])("ends %s", async (statement) => {
    const { ended } = await interrupt(`${READY}\n${statement}`);
    expect(await ended).toMatchObject({ stderr: expect.stringMatching(/\nKeyboardInterrupt\n$/), signal: "SIGINT" });
  });

  test("can be caught, and input goes on", async () => {
    const source = `try:\n  ${READY}\n  input()\nexcept KeyboardInterrupt:\n  print(input('again'))`;
    const { child, printed, ended } = await interrupt(source);
    await printed("again");
    child.stdin.write(" typed\n");
    expect(await ended).toEqual({ stdout: "ready\nagain typed\n", stderr: "", status: 0, signal: null });
  });

  test("lets finally blocks and exit functions run", async () => {
    const source = `import atexit\natexit.register(print, 2)\ntry:\n  ${READY}\n  while True: pass\nfinally:\n  print(1)`;
    const { ended } = await interrupt(source);
    expect((await ended).stdout).toBe("ready\n1\n2\n");
  });
});

describe("pipes", () => {
  test("the end is quiet when the reader leaves", async () => {
    const { child, printed, ended } = startCommand(["-c", "while True: print('line')"]);
    await printed("line");
    child.stdout.destroy();
    expect(await ended).toMatchObject({ stderr: "", signal: null });
  });

  test("a program's own BrokenPipeError is still reported", () => {
    expect(runCommand(["-c", "raise BrokenPipeError"]).stderr).toMatch(/\nBrokenPipeError\n$/);
  });

  test("-u writes at once", async () => {
    const { child, printed, ended } = startCommand(["-u", "-c", "import time; print('early'); time.sleep(600)"]);
    await printed("early\n");
    child.kill("SIGTERM");
    expect(await ended).toMatchObject({ stdout: "early\n", signal: "SIGTERM" });
  });

  test("a large input passes through whole", () => {
    const stdin = "añ😀 line\n".repeat(200_000);
    const { stdout } = runCommand(["-c", "import sys\nfor line in sys.stdin: print(line, end='')"], { stdin });
    expect(stdout === stdin).toBe(true);
  });

  test("the end of input is an EOFError", () => {
    const result = runCommand(["-c", "print(input('? ')); input()"], { stdin: "one\n" });
    expect(result).toMatchObject({ stdout: "? one\n", stderr: expect.stringContaining("EOFError"), status: 1 });
  });
});

test("input that is redirected from a file can be read again", () => {
  const source = "import sys\nfirst = sys.stdin.read()\nsys.stdin.seek(0)\nprint(first == sys.stdin.read() != '')";
  const input = openSync(COMMAND, "r");
  const { stdout } = spawnSync(process.execPath, [COMMAND, "-c", source], { stdio: [input], encoding: "utf8" });
  closeSync(input);
  expect(stdout).toBe("True\n");
});
