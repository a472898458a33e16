/**
 * The lines typed in earlier sessions.
 *
 * The file's first line names its format, and each other line is one entry as a JSON string. Sessions only append, so
 * several can share the file and a crash loses at most one entry. A file in any other format is never changed.
 */
import * as fs from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { isFailure } from "../../hosts/host.ts";
import { effectOf, outcomeOf } from "../../hosts/node/outcome.ts";

const HEADER = "amphis-history 1";
export const HISTORY_SIZE = 1000;
/** What is typed may be secret. */
const OWNER_ONLY = 0o600;

/** An empty `AMPHIS_HISTORY` means that none is kept. */
export function historyPath(): string | undefined {
  const path = process.env.AMPHIS_HISTORY ?? outcomeOf(() => join(homedir(), ".amphis_history"));
  return isFailure(path) || path === "" ? undefined : path;
}

/** The newline comes first, so that an entry which was cut short cannot spoil the next. */
function record(line: string): string {
  return `\n${JSON.stringify(line)}`;
}

function parseRecord(text: string): string[] {
  try {
    const line: unknown = JSON.parse(text);
    return typeof line === "string" && !/[\r\n]/.test(line) ? [line] : [];
  } catch {
    return [];
  }
}

export class History {
  /** The newest is last. */
  private lines: string[] = [];

  /** `warn` is told, once, why the history will not last. */
  constructor(
    private path: string | undefined,
    private readonly warn: (message: string) => void,
  ) {
    this.withFile((file) => this.load(file));
  }

  newestFirst(): string[] {
    return this.lines.slice(-HISTORY_SIZE).reverse();
  }

  add(line: string): void {
    if (line.trim() === "" || line === this.lines.at(-1)) return;
    this.lines.push(line);
    this.withFile((file) => {
      create(file);
      fs.appendFileSync(file, record(line));
    });
  }

  private load(file: string): void {
    if (!fs.existsSync(file)) return;
    if (!fs.statSync(file).isFile()) {
      this.path = undefined;
      return;
    }
    const [header, ...records] = fs.readFileSync(file, "utf8").split("\n");
    if (header === "" && records.length === 0) fs.appendFileSync(file, HEADER);
    else if (header !== HEADER) this.giveUp("it is in a format that this version does not know");
    else {
      this.lines = records.slice(-HISTORY_SIZE).flatMap(parseRecord);
      if (records.length > 2 * HISTORY_SIZE) replace(fs.realpathSync(file), this.lines);
    }
  }

  private withFile(action: (file: string) => void): void {
    const { path } = this;
    const outcome = path === undefined ? undefined : effectOf(() => action(path));
    if (outcome !== undefined) this.giveUp(outcome.failure);
  }

  private giveUp(reason: string): void {
    this.warn(`amphis: history will not be saved in ${this.path}: ${reason}`);
    this.path = undefined;
  }
}

function create(file: string): void {
  // If another session gets there first, that is as good. Any other failure shows when appending.
  if (!fs.existsSync(file)) effectOf(() => fs.writeFileSync(file, HEADER, { flag: "wx", mode: OWNER_ONLY }));
}

function replace(file: string, lines: readonly string[]): void {
  const draft = `${file}.${process.pid}.new`;
  try {
    fs.writeFileSync(draft, HEADER + lines.map(record).join(""), { flag: "wx", mode: OWNER_ONLY, flush: true });
    fs.renameSync(draft, file);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
