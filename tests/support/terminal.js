/** Runs the real command in a pseudo-terminal, which util-linux's `script` provides, and shows what a user would see. */
import { spawn, spawnSync } from "node:child_process";
import { expect, onTestFinished } from "vitest";
import { COMMAND, environmentWith } from "./run.js";

export const hasTerminal = /util-linux/.test(spawnSync("script", ["--version"], { encoding: "utf8" }).stdout ?? "");

export const KEYS = { up: "\x1b[A", left: "\x1b[D", home: "\x01", backspace: "\x7f", interrupt: "\x03", end: "\x04" };
const COLUMNS = 80;
const PATIENCE = { timeout: 30_000, interval: 10 };
// biome-ignore lint/suspicious/noControlCharactersInRegex: escape sequences are what it reads
const PIECE = /\x1b\[(\??[\d;]*)([A-Za-z])|(.)/gsu;

/** The text on an endless screen after some output. It knows only the sequences that a line editor uses. */
function render(output) {
  const rows = [[]];
  let [row, column] = [0, 0];
  const commands = {
    A: (count) => (row -= count),
    B: (count) => (row += count),
    C: (count) => (column += count),
    D: (count) => (column -= count),
    G: (count) => (column = count - 1),
    J: () => rows.splice(row, rows.length, rows[row].slice(0, column)),
    "\r": () => (column = 0),
    "\n": () => row++,
  };
  for (const [, argument, command, character] of output.matchAll(PIECE)) {
    if (command !== undefined || character < " ") commands[command ?? character]?.(Number(argument) || 1);
    else {
      if (column === COLUMNS) [row, column] = [row + 1, 0];
      rows[row] ??= [];
      rows[row][column++] = character;
    }
    rows[row] ??= [];
  }
  return rows.map((cells) => Array.from(cells, (cell) => cell ?? " ").join("")).join("\n");
}

function quoted(word) {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

export async function startTerminal(args, { env, firstPrompt = ">>> " } = {}) {
  const command = `stty cols ${COLUMNS} rows 24; exec ${[process.execPath, COMMAND, ...args].map(quoted).join(" ")}`;
  const colours = { NO_COLOR: undefined, FORCE_COLOR: undefined };
  const variables = environmentWith({ SHELL: "/bin/sh", TERM: "xterm", AMPHIS_HISTORY: "", ...colours, ...env });
  const child = spawn("script", ["--quiet", "--return", "--command", command, "/dev/null"], { env: variables });
  onTestFinished(() => child.kill("SIGKILL"));
  const terminal = {
    output: "",
    ended: new Promise((resolve) => child.on("close", resolve)),
    type: (keys) => child.stdin.write(keys),
    paste: (text) => terminal.type(`\x1b[200~${text.replaceAll("\n", "\r")}\x1b[201~`),
    screen: () => render(terminal.output),
    /** Waits until the screen ends with these lines. */
    async shows(...lines) {
      const ending = lines.join("\n");
      await expect.poll(() => terminal.screen().slice(-ending.length), PATIENCE).toBe(ending);
    },
  };
  child.stdout.setEncoding("utf8").on("data", (text) => {
    terminal.output += text;
  });
  await terminal.shows(firstPrompt);
  return terminal;
}
