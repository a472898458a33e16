/** `file`: its state, how it is opened, and its two ways of reading. */
import { FileKind, type OpenOptions } from "../../../../hosts/host.ts";
import { Descriptor } from "../../../../modules/io/descriptor.ts";
import { host, streamError } from "../../../../modules/io/host-calls.ts";
import { DEFAULT_BUFFER_SIZE, inAnyCase, ioError } from "../../../../modules/io/io-object.ts";
import { valueError } from "../../../../runtime/exceptions/errors.ts";
import type { Value } from "../../../../runtime/object.ts";
import { nativeType } from "../../../../runtime/type.ts";
import { None, tupleOf } from "../../../../runtime/values.ts";
import { Channel, gather } from "./channel.ts";

export const UNLIMITED = Number.POSITIVE_INFINITY;
const UNINITIALISED = "<uninitialized file>";
const LINE_FEED = /\n/g;
const ANY_LINE_END = /[\r\n]/g;
const LINE_ENDS = ["\r", "\n", "\r\n"];

const endsLine = (piece: string): boolean => piece.endsWith("\n");

export function accessFor(mode: string): OpenOptions {
  if (mode === "") throw valueError("empty mode string");
  const isUniversal = mode.includes("U");
  if (isUniversal && /^U?[wa]/.test(mode)) {
    throw valueError("universal newline mode can only be used with modes starting with 'r'");
  }
  const kind = isUniversal ? "r" : mode[0];
  if (!"rwa".includes(kind)) throw valueError(`mode string must begin with one of 'r', 'w', 'a' or 'U', not '${mode}'`);
  const isUpdating = mode.includes("+");
  return {
    read: kind === "r" || isUpdating,
    write: kind !== "r" || isUpdating,
    append: kind === "a",
    create: kind !== "r",
    exclusive: kind !== "r" && mode.includes("x"),
    truncate: kind === "w",
  };
}

export class PyFile extends Channel {
  name: Value = UNINITIALISED;
  mode = UNINITIALISED;
  access: OpenOptions = {};
  /** Only a standard stream can have these. */
  encoding: string | undefined = undefined;
  errors: string | undefined = undefined;
  softspace = 0;
  private isUniversal = false;
  private readonly seenLineEnds = new Set<string>();
  /** The last byte read was a carriage return, so a line feed now is part of the same line end. */
  private isAfterReturn = false;
  /** What iteration has taken from the file, and how much of that it has given out. */
  private ahead = "";
  private aheadUsed = 0;

  /** A `buffering` of 0 means none, 1 by lines, and a negative one the default. */
  attach(descriptor: Descriptor, name: Value, mode: string, buffering: number): this {
    if (descriptor.kind === FileKind.directory) {
      descriptor.close();
      throw streamError("EISDIR", name);
    }
    this.descriptor = descriptor;
    this.name = name;
    this.mode = mode;
    this.access = accessFor(mode);
    this.isUniversal = mode.includes("U");
    this.capacity = buffering === 0 || buffering > 1 ? buffering : DEFAULT_BUFFER_SIZE;
    this.isLineBuffered = buffering === 1 || (buffering < 0 && !descriptor.isRegular && this.isTerminal);
    if (this.access.append && !this.access.read) host().seek(descriptor.use(), 0, 2);
    return this;
  }

  openPath(path: string, name: Value, mode: string, buffering: number): this {
    return this.attach(Descriptor.open(path, accessFor(mode), name), name, mode, buffering);
  }

  override get open(): Descriptor {
    if (this.descriptor === undefined) throw valueError("I/O operation on closed file");
    return this.descriptor;
  }

  get isTerminal(): boolean {
    return host().isTerminal(this.open.use());
  }

  get newlines(): Value {
    const seen = LINE_ENDS.filter((ending) => this.seenLineEnds.has(ending));
    return seen.length > 1 ? tupleOf(seen) : (seen[0] ?? None);
  }

  forWriting(): this {
    if (this.open && !this.access.write) throw ioError("File not open for writing");
    return this;
  }

  forReading(): this {
    this.checkReadable();
    if (this.aheadUsed < this.ahead.length) throw valueError("Mixing iteration and read methods would lose data");
    return this;
  }

  read(limit: number): string {
    return gather((left) => (this.isUniversal ? this.readTranslated(left) : this.readSome(left)), limit);
  }

  readLine(limit: number): string {
    const waiting = limit === UNLIMITED && !this.isUniversal ? this.takeWaitingLine() : undefined;
    return waiting ?? this.gatherLine(limit);
  }

  private gatherLine(limit: number): string {
    const readPiece = (left: number): string =>
      this.isUniversal ? this.readTranslated(left) : this.readSomeUntil(LINE_FEED, left);
    return gather(readPiece, limit, endsLine);
  }

  override next(): Value | undefined {
    const end = this.ahead.indexOf("\n", this.aheadUsed) + 1;
    if (end === 0) return this.nextAcrossBlocks() || undefined;
    const line = this.ahead.slice(this.aheadUsed, end);
    this.aheadUsed = end;
    return line;
  }

  override tell(): number {
    if (this.isAfterReturn && this.open.isRegular) this.finishLineEnd();
    return super.tell();
  }

  close(): void {
    const { descriptor } = this;
    if (descriptor === undefined) return;
    inAnyCase(
      () => this.drain(),
      () => {
        this.descriptor = undefined;
        this.dropInput();
        descriptor.close();
      },
    );
  }

  protected override dropInput(): void {
    super.dropInput();
    this.ahead = "";
    this.aheadUsed = 0;
    this.isAfterReturn = false;
  }

  private checkReadable(): void {
    if (this.open && !this.access.read) throw ioError("File not open for reading");
  }

  /** Iteration reads in blocks that grow while a line lasts, which a program can see through `tell`. */
  private nextAcrossBlocks(): string {
    this.checkReadable();
    let line = this.ahead.slice(this.aheadUsed);
    for (let size = DEFAULT_BUFFER_SIZE * (line === "" ? 1 : 1.25); ; size += size >> 2) {
      // A pipe or a terminal gives each line as soon as it has it.
      this.ahead = this.open.isRegular ? this.read(size) : this.readLine(size);
      const end = this.ahead.indexOf("\n") + 1;
      this.aheadUsed = end || this.ahead.length;
      line += this.ahead.slice(0, this.aheadUsed);
      if (end > 0 || this.ahead === "") return line;
    }
  }

  private finishLineEnd(): void {
    this.isAfterReturn = false;
    this.seenLineEnds.add(this.skip("\n") ? "\r\n" : "\r");
  }

  private readTranslated(limit: number): string {
    if (this.isAfterReturn) this.finishLineEnd();
    const piece = this.readSomeUntil(ANY_LINE_END, limit);
    if (endsLine(piece)) this.seenLineEnds.add("\n");
    this.isAfterReturn = piece.endsWith("\r");
    return this.isAfterReturn ? `${piece.slice(0, -1)}\n` : piece;
  }
}

export const FileType = nativeType("file", PyFile, {
  hasWeakReferences: true,
  doc: "An open file of bytes. file(name, mode, buffering) opens one, as open does.",
});
