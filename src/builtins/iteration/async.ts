import { getAttribute } from "../../runtime/attributes/get.ts";
import { callUnpacked } from "../../runtime/calls/forward.ts";
import { functions } from "../../runtime/define/builtin-function.ts";
import { methods } from "../../runtime/define/methods.ts";
import { attempt } from "../../runtime/exceptions/catching.ts";
import { stopIteration, typeError } from "../../runtime/exceptions/errors.ts";
import { StopAsyncIterationType } from "../../runtime/exceptions/hierarchy.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { callSpecial } from "../../runtime/special.ts";
import { nativeType } from "../../runtime/type.ts";
import { None, type PyTuple, typeName, typeOf } from "../../runtime/values.ts";
import { awaitedIterator } from "../../types/generator/awaiting.ts";
import { PyCoroutine } from "../../types/generator/generator.ts";

/** What `anext(iterator, default)` gives: it awaits the next item, and turns the end into the default. */
class DefaultingAwaitable extends PyObject {
  private iterator: PyObject | undefined = undefined;

  constructor(
    private readonly awaitable: Value,
    private readonly fallback: Value,
  ) {
    super();
  }

  resume(method: string, args: readonly Value[]): Value {
    this.iterator ??= awaitedIterator(this.awaitable);
    const { iterator } = this;
    // A coroutine is no iterator, and is stepped by sending None.
    if (method === "__next__" && iterator instanceof PyCoroutine) return this.resume("send", [None]);
    const result = attempt(() => callUnpacked(getAttribute(iterator, method), args), StopAsyncIterationType);
    if (result === undefined) throw stopIteration(this.fallback);
    return result;
  }
}
const DefaultingAwaitableType = nativeType("anext_awaitable", DefaultingAwaitable, { isFinal: true });

export const defaultingAwaitableMethods = methods(DefaultingAwaitableType, {
  __await__: { call: (self) => self },
  __iter__: { call: (self) => self },
  __next__: { call: (self) => self.resume("__next__", []) },
  send: {
    signature: "arg, /",
    doc: "Sends a value into the awaitable.",
    call: (self, value) => self.resume("send", [value]),
  },
  throw: {
    signature: "*args",
    doc: "Raises an exception inside the awaitable.",
    call: (self, args: PyTuple) => self.resume("throw", args.items),
  },
  close: { doc: "Raises GeneratorExit inside the awaitable.", call: (self) => self.resume("close", []) },
});

export const asyncIterationFunctions = functions({
  aiter: {
    signature: "async_iterable, /",
    doc: "An asynchronous iterator over an object.",
    call(iterable) {
      const iterator = callSpecial(iterable, "__aiter__");
      if (iterator === undefined) throw typeError(`'${typeName(iterable)}' object is not an async iterable`);
      if (typeOf(iterator).lookup("__anext__") === undefined) {
        throw typeError(`aiter() returned not an async iterator of type '${typeName(iterator)}'`);
      }
      return iterator;
    },
  },
  anext: {
    signature: "aiterator, default=?, /",
    doc: "An awaitable of the next item. At the end, it gives the default or raises StopAsyncIteration.",
    call(iterator, fallback?: Value) {
      const awaitable = callSpecial(iterator, "__anext__");
      if (awaitable === undefined) throw typeError(`'${typeName(iterator)}' object is not an async iterator`);
      return fallback === undefined ? awaitable : new DefaultingAwaitable(awaitable, fallback);
    },
  },
});
