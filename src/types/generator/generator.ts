import type { PyFunction } from "../../runtime/calls/function.ts";
import { runtimeError } from "../../runtime/exceptions/errors.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import { callee } from "../../runtime/special.ts";
import { endWith } from "../../runtime/stops.ts";
import { nativeType } from "../../runtime/type.ts";
import { None } from "../../runtime/values.ts";
import { asyncHooks, currentOrigin } from "./hooks.ts";
import { type Consumer, FINISHED, Resumable, type SavedLocals, type Step, stopFor } from "./resumable.ts";

export class PyGenerator extends Resumable {
  declare readonly isGenerator: true;

  override get noun(): string {
    return "generator";
  }

  override next(consumer?: Consumer): Value | undefined {
    return (this.state === FINISHED ? undefined : this.send(None, consumer)) ?? this.end();
  }

  private end(): undefined {
    const result = this.takeResult();
    return endWith(this, result === None ? undefined : stopFor(result));
  }
}
export const GeneratorType = nativeType("generator", PyGenerator, { isFinal: true, hasWeakReferences: true });

export class PyCoroutine extends Resumable {
  declare readonly isCoroutine: true;
  readonly origin: Value = asyncHooks.originDepth > 0 ? currentOrigin() : None;

  override get noun(): string {
    return "coroutine";
  }

  protected override canResume(): boolean {
    if (this.state === FINISHED) throw runtimeError("cannot reuse already awaited coroutine");
    return super.canResume();
  }
}
export const CoroutineType = nativeType("coroutine", PyCoroutine, { isFinal: true, hasWeakReferences: true });

export class PyAsyncGenerator extends Resumable {
  /** Whether an `asend` or `athrow` has begun and not ended. */
  isAwaited = false;
  isClosed = false;
  /** The hook of `sys.set_asyncgen_hooks` as it was when this was first used. */
  finalizer: Value | undefined = undefined;

  /** Tells the event loop of the first use. */
  announced(): this {
    if (this.finalizer !== undefined) return this;
    this.finalizer = asyncHooks.finalizer;
    if (asyncHooks.firstIteration !== None) callee(asyncHooks.firstIteration).call(this);
    return this;
  }

  override get noun(): string {
    return "async generator";
  }
}
export const AsyncGeneratorType = nativeType("async_generator", PyAsyncGenerator, {
  isFinal: true,
  hasWeakReferences: true,
});

/** What calling a function that can be suspended gives. */
export function newGenerator(owner: PyFunction, step: Step, locals: SavedLocals): Resumable {
  const { kind } = owner.code.unit;
  if (kind === "generator") return new PyGenerator(owner, step, locals);
  return kind === "async-generator" ? new PyAsyncGenerator(owner, step, locals) : new PyCoroutine(owner, step, locals);
}

/** An iterator's next item, leaving out any that the consumer has absorbed. */
export function nextFor(iterator: PyObject, consumer: Consumer): Value | undefined {
  return iterator instanceof PyGenerator ? iterator.next(consumer) : iterator.next();
}
