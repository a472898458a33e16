import { findAttribute } from "../../runtime/attributes/get.ts";
import { fastSlots, type Members, type MethodTable, methods } from "../../runtime/define/methods.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import type { PyException } from "../../runtime/exceptions/exception.ts";
import { GeneratorExitType } from "../../runtime/exceptions/hierarchy.ts";
import { addressOf } from "../../runtime/hash.ts";
import type { Value } from "../../runtime/object.ts";
import { callee } from "../../runtime/special.ts";
import { nativeType, PyType } from "../../runtime/type.ts";
import { None, strValue, typeOf } from "../../runtime/values.ts";
import { classGetItem } from "../alias/generic-alias.ts";
import { AsyncSend, AsyncSendType, AsyncThrow, AsyncThrowType } from "./async-steps.ts";
import { Driven } from "./driven.ts";
import { frameOfResumable } from "./frames.ts";
import { AsyncGeneratorType, CoroutineType, GeneratorType, type PyCoroutine } from "./generator.ts";
import { Resumable, RUNNING, SUSPENDED, stopFor } from "./resumable.ts";
import { throwArguments, thrownException } from "./thrown.ts";

/** What `coroutine.__await__()` gives: the coroutine, as an iterator. */
class CoroutineWrapper extends Driven {
  constructor(private readonly coroutine: PyCoroutine) {
    super();
  }
  send(value: Value): Value | undefined {
    return this.coroutine.send(value);
  }
  throwIn(error: PyException): Value | undefined {
    return this.coroutine.throwIn(error);
  }
  close(): Value {
    return this.coroutine.close();
  }
  takeResult(): Value {
    return this.coroutine.takeResult();
  }
}
const CoroutineWrapperType = nativeType("coroutine_wrapper", CoroutineWrapper, { isFinal: true });

function itemOrStop(self: Driven, item: Value | undefined): Value {
  if (item === undefined) throw stopFor(self.takeResult());
  return item;
}

function meansExit(kind: Value): boolean {
  return (kind instanceof PyType ? kind : typeOf(kind)).isSubtypeOf(GeneratorExitType);
}

/** The call that hands the arguments of `throw` to a delegate, unchecked, if the delegate can take them. */
function forwarding({ state, delegate }: Resumable, args: readonly Value[]): (() => Value) | undefined {
  if (state !== SUSPENDED || delegate === undefined || meansExit(args[0])) return undefined;
  if (delegate instanceof Resumable) return () => throwInto(delegate, args);
  const method = findAttribute(delegate, "throw");
  return method === undefined ? undefined : () => callee(method).call(...args);
}

function throwInto(self: Driven, args: readonly Value[]): Value {
  if (self instanceof Resumable) {
    const forward = forwarding(self, args);
    if (forward !== undefined) return itemOrStop(self, self.throwThrough(forward));
  }
  return itemOrStop(self, self.throwIn(thrownException(args)));
}

const THROW_SIGNATURE = "typ, val=?, tb=?, /";

const driving: Members<Driven> = {
  send: {
    signature: "value, /",
    doc: "Resumes with a value, and gives what is yielded next.",
    call: (self, value) => itemOrStop(self, self.send(value)),
  },
  throw: {
    signature: THROW_SIGNATURE,
    doc: "Raises an exception at the point of suspension, and gives what is yielded next.",
    call: (self, kind, value?: Value, traceback?: Value) =>
      throwInto(self, throwArguments("throw", kind, value, traceback)),
  },
  close: { doc: "Raises GeneratorExit at the point of suspension.", call: (self) => self.close() },
};

const iterating: Members<Driven> = {
  __iter__: { call: (self) => self },
  __next__: { call: (self) => itemOrStop(self, self.send(None)) },
};

function nameOf(self: Resumable, attribute: "__name__" | "__qualname__"): string {
  const { owner } = self;
  const fallback = attribute === "__name__" ? owner.code.unit.name : owner.code.unit.qualifiedName;
  return strValue(self.overrides?.[attribute] ?? owner.overrides?.[attribute] ?? fallback) ?? fallback;
}

function nameMember(attribute: "__name__" | "__qualname__"): Members<Resumable> {
  return {
    [attribute]: {
      get: (self: Resumable) => nameOf(self, attribute),
      set(self: Resumable, value: Value | undefined): void {
        if (strValue(value ?? None) === undefined) throw typeError(`${attribute} must be set to a string object`);
        self.overrides = { ...self.overrides, [attribute]: value };
      },
    },
  };
}

/** The attributes that the three kinds have under different prefixes. */
function describing(prefix: string, delegateName: string): Members<Resumable> {
  return {
    __repr__: { call: (self) => `<${self.type.name} object ${nameOf(self, "__qualname__")} at ${addressOf(self)}>` },
    __class_getitem__: classGetItem,
    ...nameMember("__name__"),
    ...nameMember("__qualname__"),
    [`${prefix}_running`]: { get: (self: Resumable) => self.state === RUNNING },
    [`${prefix}_suspended`]: { get: (self: Resumable) => self.state === SUSPENDED },
    [`${prefix}_code`]: { get: (self: Resumable) => self.owner.code },
    [`${prefix}_frame`]: { get: frameOfResumable },
    [`${prefix}_${delegateName}`]: { get: (self: Resumable) => (self.state === SUSPENDED && self.delegate) || None },
  };
}

export const drivenIterator = (): Members<Driven> => ({ ...driving, ...iterating });
const awaitable = (): Members<Driven> => ({ ...drivenIterator(), __await__: { call: (self) => self } });

export const generatorMethods = methods(GeneratorType, () => ({
  ...describing("gi", "yieldfrom"),
  ...driving,
  ...iterating,
}));

export const generatorSlots = fastSlots(GeneratorType, {
  slotIterate() {
    return this;
  },
});

export const generatorTables: readonly MethodTable[] = [
  generatorMethods,
  generatorSlots,
  methods(CoroutineType, () => ({
    ...describing("cr", "await"),
    ...driving,
    __await__: { call: (self) => new CoroutineWrapper(self) },
    cr_origin: { isMember: true, get: (self) => self.origin },
  })),
  methods(CoroutineWrapperType, drivenIterator),
  methods(AsyncSendType, awaitable),
  methods(AsyncThrowType, awaitable),
  methods(AsyncGeneratorType, () => ({
    ...describing("ag", "await"),
    ag_running: { get: (self) => self.isAwaited },
    __aiter__: { call: (self) => self },
    __anext__: { call: (self) => new AsyncSend(self.announced(), None) },
    asend: {
      signature: "value, /",
      doc: "An awaitable that resumes with a value, and gives what is yielded next.",
      call: (self, value) => new AsyncSend(self.announced(), value),
    },
    athrow: {
      signature: THROW_SIGNATURE,
      doc: "An awaitable that raises an exception at the point of suspension.",
      call: (self, kind, value?: Value, traceback?: Value) =>
        new AsyncThrow(self.announced(), throwArguments("athrow", kind, value, traceback)),
    },
    aclose: {
      doc: "An awaitable that raises GeneratorExit at the point of suspension.",
      call: (self) => new AsyncThrow(self.announced(), undefined),
    },
  })),
];
