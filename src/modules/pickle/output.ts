/** The bytes of a pickle as they are written. From protocol 4 on they come in frames, each with its length first. */
import { checkSize, MAX_BYTES } from "../../runtime/limits.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import { PyBytes } from "../../runtime/values.ts";
import { copyInto } from "../../types/bytes/byte-store.ts";
import { Op } from "./format.ts";

const FRAME_HEADER = 9;
const SMALLEST_FRAME = 4;
const FULL_FRAME = 64 * 1024;
const NO_FRAME = -1;

export class Output {
  isFraming = false;
  private data = new Uint8Array(256);
  private length = 0;
  private frameStart = NO_FRAME;

  /** Without `write`, the bytes pile up until they are taken. */
  constructor(private readonly write: PyObject | undefined) {}

  /** Makes room for some bytes, and gives their position. */
  private claim(count: number): number {
    if (this.isFraming && this.frameStart === NO_FRAME) {
      this.frameStart = this.length;
      this.length += FRAME_HEADER;
    }
    this.length += count;
    if (this.length > this.data.length) {
      checkSize(this.length, MAX_BYTES);
      const larger = new Uint8Array(Math.min(2 * this.length, MAX_BYTES));
      larger.set(this.data);
      this.data = larger;
    }
    return this.length - count;
  }

  byte(value: number): void {
    const position = this.claim(1);
    this.data[position] = value;
  }

  private store(position: number, value: number, size: number): void {
    for (let i = 0; i < size; i++) this.data[position + i] = i < 4 ? value >> (8 * i) : 0;
  }

  /** An opcode, and then a number of at most 32 bits in `size` bytes, the lowest first. */
  counted(opcode: number, value: number, size: number): void {
    this.byte(opcode);
    this.store(this.claim(size), value, size);
  }

  bytes(data: Uint8Array): void {
    const position = this.claim(data.length);
    copyInto(this.data, data, position);
  }

  ascii(text: string): void {
    const position = this.claim(text.length);
    for (let i = 0; i < text.length; i++) this.data[position + i] = text.charCodeAt(i);
  }

  line(opcode: number, text: string): void {
    this.byte(opcode);
    this.ascii(`${text}\n`);
  }

  /** An opcode, a length and that many bytes. A long run goes outside the frames, and straight to a file as `source`. */
  run(opcode: number, lengthSize: number, data: Uint8Array, source?: Value): void {
    const { isFraming } = this;
    const isLong = data.length >= FULL_FRAME;
    if (isLong) this.endFraming();
    this.counted(opcode, data.length, lengthSize);
    if (isLong && this.write !== undefined) {
      this.flush();
      this.write.call(source ?? new PyBytes(data));
    } else this.bytes(data);
    this.isFraming = isFraming;
  }

  private closeFrame(): void {
    const { frameStart, length } = this;
    if (frameStart === NO_FRAME) return;
    this.frameStart = NO_FRAME;
    const size = length - frameStart - FRAME_HEADER;
    if (size >= SMALLEST_FRAME) {
      this.data[frameStart] = Op.FRAME;
      this.store(frameStart + 1, size, FRAME_HEADER - 1);
    } else {
      this.data.copyWithin(frameStart, frameStart + FRAME_HEADER, length);
      this.length -= FRAME_HEADER;
    }
  }

  endFraming(): void {
    this.closeFrame();
    this.isFraming = false;
  }

  /** To be called between objects, since a frame must not end inside an opcode. */
  closeIfFull(): void {
    if (this.frameStart === NO_FRAME || this.length - this.frameStart - FRAME_HEADER < FULL_FRAME) return;
    this.closeFrame();
    this.flush();
  }

  take(): PyBytes {
    const { length } = this;
    this.length = 0;
    return new PyBytes(this.data.slice(0, length));
  }

  flush(): void {
    this.write?.call(this.take());
  }
}
