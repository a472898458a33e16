/** The awaitables that an asynchronous generator hands out: one for each `asend`, `athrow` and `aclose`. */

import { caught, currentDepth } from "../../runtime/exceptions/catching.ts";
import { newError, runtimeError } from "../../runtime/exceptions/errors.ts";
import type { PyException } from "../../runtime/exceptions/exception.ts";
import { GeneratorExitType, StopAsyncIterationType } from "../../runtime/exceptions/hierarchy.ts";
import type { Value } from "../../runtime/object.ts";
import { nativeType } from "../../runtime/type.ts";
import { None } from "../../runtime/values.ts";
import { Driven } from "./driven.ts";
import type { PyAsyncGenerator } from "./generator.ts";
import { FINISHED } from "./resumable.ts";
import { thrownException } from "./thrown.ts";

/** Passes on what the generator awaits, and ends with the item that it yields. */
abstract class AsyncStep extends Driven {
  protected stage: "new" | "started" | "over" = "new";
  private result: Value = None;

  constructor(readonly generator: PyAsyncGenerator) {
    super();
  }

  protected abstract readonly names: string;
  protected abstract readonly busyMessage: string;
  /** Whether the generator must end rather than yield. */
  protected abstract readonly isClosing: boolean;
  protected abstract begin(value: Value): Value | undefined;

  send(value: Value): Value | undefined {
    return this.start() ? this.begin(value) : this.run(() => this.generator.send(value));
  }

  throwIn(error: PyException): Value | undefined {
    this.start();
    return this.run(() => this.generator.throwIn(error));
  }

  takeResult(): Value {
    return this.result;
  }

  close(): Value {
    if (this.stage === "over") return None;
    const depth = currentDepth();
    try {
      if (this.throwIn(newError(GeneratorExitType)) === undefined) return None;
    } catch (thrown) {
      const error = caught(thrown, depth);
      if (meansEnd(error)) return None;
      throw error;
    }
    throw runtimeError("coroutine ignored GeneratorExit");
  }

  /** Tells whether this is the first step. */
  private start(): boolean {
    if (this.stage === "over") throw runtimeError(`cannot reuse already awaited ${this.names}`);
    if (this.stage === "started") return false;
    this.stage = this.generator.isAwaited ? "over" : "started";
    if (this.generator.isAwaited) throw runtimeError(this.busyMessage);
    return true;
  }

  protected run(resume: () => Value | undefined): Value | undefined {
    const { generator } = this;
    const depth = currentDepth();
    generator.isAwaited = true;
    try {
      const item = resume();
      if (item !== undefined && generator.delegate !== undefined) return item;
      if (item === undefined) throw newError(StopAsyncIterationType);
      if (this.isClosing) throw runtimeError("async generator ignored GeneratorExit");
      this.result = item;
    } catch (thrown) {
      const error = caught(thrown, depth);
      this.end();
      if (meansEnd(error)) generator.isClosed = true;
      if (!(this.isClosing && meansEnd(error))) throw error;
    }
    return this.end();
  }

  protected end(): undefined {
    this.stage = "over";
    this.generator.isAwaited = false;
    return undefined;
  }
}

function meansEnd({ type }: PyException): boolean {
  return type.isSubtypeOf(StopAsyncIterationType) || type.isSubtypeOf(GeneratorExitType);
}

export class AsyncSend extends AsyncStep {
  protected override readonly names = "__anext__()/asend()";
  protected override readonly busyMessage = "anext(): asynchronous generator is already running";
  protected override readonly isClosing = false;

  constructor(
    generator: PyAsyncGenerator,
    private readonly sent: Value,
  ) {
    super(generator);
  }

  protected override begin(value: Value): Value | undefined {
    return this.run(() => this.generator.send(value === None ? this.sent : value));
  }
}
export const AsyncSendType = nativeType("async_generator_asend", AsyncSend, { isFinal: true });

export class AsyncThrow extends AsyncStep {
  protected override readonly names = "aclose()/athrow()";
  protected override readonly busyMessage: string;
  protected override readonly isClosing: boolean;

  /** `args` are those of `athrow`, and undefined for `aclose`. */
  constructor(
    generator: PyAsyncGenerator,
    private readonly args: readonly Value[] | undefined,
  ) {
    super(generator);
    this.isClosing = args === undefined;
    this.busyMessage = `${this.isClosing ? "aclose" : "athrow"}(): asynchronous generator is already running`;
  }

  protected override begin(value: Value): Value | undefined {
    const { generator } = this;
    if (generator.state === FINISHED) return this.end();
    if (generator.isClosed) {
      this.end();
      throw newError(StopAsyncIterationType);
    }
    if (value !== None) {
      this.stage = "new";
      throw runtimeError("can't send non-None value to a just-started coroutine");
    }
    generator.isClosed = this.isClosing;
    return this.run(() => generator.throwIn(thrownException(this.args ?? [GeneratorExitType]), false));
  }
}
export const AsyncThrowType = nativeType("async_generator_athrow", AsyncThrow, { isFinal: true });
