/** The bytes of a pickle as they are read. A file is never read past the end of the pickle. */
import { decodeUtf8 } from "../../codecs/utf-8.ts";
import { newError, overflowError } from "../../runtime/exceptions/errors.ts";
import { EOFErrorType } from "../../runtime/exceptions/hierarchy.ts";
import { MAX_BYTES } from "../../runtime/limits.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import { toBytes } from "../../types/bytes/buffer.ts";
import { concatenate, NO_BYTES } from "../../types/bytes/byte-store.ts";
import { SHORTEST_TREE } from "../../types/str/building.ts";
import { doubleBytes, doubleView, unpicklingError } from "./format.ts";

export interface FileMethods {
  readonly read: PyObject;
  readonly readLine: PyObject;
}

const truncated = (): Value => unpicklingError("pickle data was truncated");

const LINE_FEED = 0x0a;

export class Input {
  private position = 0;

  constructor(
    private data: Uint8Array = NO_BYTES,
    private readonly file?: FileMethods,
  ) {}

  private append(more: Value): void {
    const rest = this.data.subarray(this.position);
    this.data = rest.length === 0 ? toBytes(more) : concatenate([rest, toBytes(more)]);
    this.position = 0;
  }

  private has(count: number): boolean {
    const lacking = this.position + count - this.data.length;
    if (lacking > 0 && lacking <= MAX_BYTES && this.file !== undefined) this.append(this.file.read.call(lacking));
    return this.position + count <= this.data.length;
  }

  /** Reads ahead, so that a whole frame takes one call of the file. */
  expect(count: number): void {
    if (!this.has(count)) throw truncated();
  }

  opcode(): number {
    if (!this.has(1)) throw newError(EOFErrorType, "Ran out of input");
    return this.data[this.position++];
  }

  /** They are not a copy. */
  bytes(count: number): Uint8Array {
    this.expect(count);
    this.position += count;
    return this.data.subarray(this.position - count, this.position);
  }

  double(): number {
    this.expect(8);
    for (let i = 0; i < 8; i++) doubleBytes[i] = this.data[this.position++];
    return doubleView.getFloat64(0);
  }

  text(count: number): string {
    this.expect(count);
    const { data, position } = this;
    let text = "";
    while (text.length < count && count < SHORTEST_TREE && data[position + text.length] < 0x80) {
      text += String.fromCharCode(data[position + text.length]);
    }
    if (text.length < count) return decodeUtf8(this.bytes(count), "surrogatepass", true).text;
    this.position += count;
    return text;
  }

  /** The lowest byte comes first. */
  unsigned(size: number): number {
    this.expect(size);
    let value = 0;
    for (let i = size - 1; i >= 0; i--) value = value * 256 + this.data[this.position + i];
    this.position += size;
    return value;
  }

  length(size: number, opcode: string): number {
    const count = this.unsigned(size);
    if (count < 2 ** 63) return count;
    throw overflowError(`${opcode} exceeds system's maximum size of ${2n ** 63n - 1n} bytes`);
  }

  /** Without its end. */
  line(shortest = 1): Uint8Array {
    if (this.file !== undefined && !this.data.includes(LINE_FEED, this.position))
      this.append(this.file.readLine.call());
    const length = this.data.indexOf(LINE_FEED, this.position) - this.position;
    if (length < shortest) throw truncated();
    return this.bytes(length + 1).subarray(0, length);
  }
}
