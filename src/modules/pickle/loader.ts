/** The state of reading one pickle: its input, its stack and its memo. */
import type { PyObject, Value } from "../../runtime/object.ts";
import { unpicklingError } from "./format.ts";
import type { Input } from "./input.ts";

export interface LoadSettings {
  /** How to decode the strings of Python 2. "bytes" leaves them as they are. */
  readonly encoding: string;
  readonly errors: string;
  readonly buffers: PyObject | undefined;
  readonly memo: Map<number, Value>;
  /** That of the pickle being read. */
  protocol: number;
  findGlobal(module: string, name: string): Value;
  loadPersistent(identity: Value): Value;
}

export class Loader {
  readonly stack: Value[] = [];
  private readonly marks: number[] = [];
  /** Only `popMarked` may take what lies below the last mark. */
  private floor = 0;

  constructor(
    readonly input: Input,
    readonly settings: LoadSettings,
  ) {}

  private require(count: number): void {
    if (this.stack.length - count >= this.floor) return;
    throw unpicklingError(this.marks.length > 0 ? "unexpected MARK found" : "unpickling stack underflow");
  }

  get top(): Value {
    this.require(1);
    return this.stack[this.stack.length - 1];
  }

  pop(): Value {
    const { top } = this;
    this.stack.pop();
    return top;
  }

  popSome(count: number): Value[] {
    this.require(count);
    return this.stack.splice(this.stack.length - count);
  }

  mark(): void {
    this.floor = this.stack.length;
    this.marks.push(this.floor);
  }

  popMarked(): Value[] {
    const mark = this.marks.pop();
    if (mark === undefined) throw unpicklingError("could not find MARK");
    this.floor = this.marks.at(-1) ?? 0;
    return this.stack.splice(mark);
  }

  /** Drops a mark if that is what came last. */
  discard(): void {
    if (this.marks.length > 0 && this.floor === this.stack.length) this.popMarked();
    else this.pop();
  }
}
