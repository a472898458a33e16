/** The registries and caches behind `abc.ABCMeta`. */

import { callMethod, findAttribute, getAttribute } from "../runtime/attributes/get.ts";
import { hooksOf } from "../runtime/attributes/hooks.ts";
import { changeClassAttribute } from "../runtime/attributes/invalidation.ts";
import { setAttribute } from "../runtime/attributes/set.ts";
import { isTrue, toSize } from "../runtime/conversions.ts";
import { attributeName } from "../runtime/define/methods.ts";
import type { NativeModule } from "../runtime/define/native-module.ts";
import { newError, runtimeError, typeError } from "../runtime/exceptions/errors.ts";
import { AssertionErrorType } from "../runtime/exceptions/hierarchy.ts";
import { collect } from "../runtime/iteration.ts";
import { PyObject, type Value } from "../runtime/object.ts";
import { nativeType, PyType } from "../runtime/type.ts";
import { None, NotImplemented, PyList, PyTuple, typeOf } from "../runtime/values.ts";
import { isAbstractMethod } from "../types/descriptors/protocol.ts";
import { frozenSetOf, PySet } from "../types/set/set.ts";
import { MAPPING_FLAG, SEQUENCE_FLAG } from "../types/type/flags.ts";
import { isSubclass } from "../types/type/instance-checks.ts";
import { callImported } from "./imported.ts";

/** Any registration may turn a "no" into a "yes", so each one outdates every class's refusals. */
const registrations = { count: 0 };

class AbstractState extends PyObject {
  readonly registered = new Set<PyType>();
  readonly accepted = new Set<Value>();
  readonly refused = new Set<Value>();
  refusalsAsOf = registrations.count;

  /** The answer that was given before, if it still holds. */
  recall(subclass: Value): boolean | undefined {
    if (this.accepted.has(subclass)) return true;
    return this.refusalsAsOf === registrations.count && this.refused.has(subclass) ? false : undefined;
  }

  remember(subclass: PyType, isAccepted: boolean): void {
    if (this.refusalsAsOf !== registrations.count) this.refused.clear();
    this.refusalsAsOf = registrations.count;
    (isAccepted ? this.accepted : this.refused).add(subclass);
  }
}
nativeType("_abc_data", AbstractState, { module: "_abc", isFinal: true });

function stateOf(cls: Value): AbstractState {
  const state = (cls instanceof PyType ? cls.lookup("_abc_impl") : undefined) ?? getAttribute(cls, "_abc_impl");
  if (!(state instanceof AbstractState)) throw typeError("_abc_impl is set to a wrong type");
  return state;
}

function abstractNames(cls: PyType): Value[] {
  const own = [...cls.attributes].filter(([, value]) => isAbstractMethod(value)).map(([name]) => name);
  const inherited = cls.bases.flatMap((base) => collect(findAttribute(base, "__abstractmethods__") ?? new PyList([])));
  return [...own, ...inherited.filter((name) => isAbstractMethod(findAttribute(cls, attributeName(name)) ?? None))];
}

/** `collections.abc` marks its sequences and mappings for the `match` statement this way. */
function takeCollectionKind(cls: PyType): void {
  const flags = cls.attributes.get("__abc_tpflags__");
  if (flags === undefined) return;
  const [isSequence, isMapping] = [SEQUENCE_FLAG, MAPPING_FLAG].map((flag) => (toSize(flags) & flag) !== 0);
  if (isSequence && isMapping)
    throw typeError("__abc_tpflags__ cannot be both Py_TPFLAGS_SEQUENCE and Py_TPFLAGS_MAPPING");
  if (isSequence || isMapping) cls.collectionKind = isSequence ? "sequence" : "mapping";
  changeClassAttribute(cls, "__abc_tpflags__", undefined);
}

function initialise(cls: Value): Value {
  if (!(cls instanceof PyType)) throw typeError("_abc_init() argument must be a class");
  setAttribute(cls, "__abstractmethods__", frozenSetOf(abstractNames(cls)));
  setAttribute(cls, "_abc_impl", new AbstractState());
  takeCollectionKind(cls);
  return None;
}

function spreadCollectionKind(cls: PyType, kind: PyType["collectionKind"]): void {
  if (!cls.isHeap || cls.collectionKind === kind) return;
  cls.collectionKind = kind;
  for (const subclass of cls.subclasses) spreadCollectionKind(subclass, kind);
}

function register(cls: Value, subclass: Value): Value {
  if (!(subclass instanceof PyType)) throw typeError("Can only register classes");
  if (isSubclass(subclass, cls)) return subclass;
  if (isSubclass(cls, subclass)) throw runtimeError("Refusing to create an inheritance cycle");
  stateOf(cls).registered.add(subclass);
  registrations.count++;
  if (cls instanceof PyType && cls.collectionKind !== undefined) spreadCollectionKind(subclass, cls.collectionKind);
  return subclass;
}

function decide(cls: Value, subclass: PyType): boolean {
  const verdict = callMethod(cls, "__subclasshook__", subclass);
  if (typeof verdict === "boolean") return verdict;
  if (verdict !== NotImplemented) {
    throw newError(AssertionErrorType, "__subclasshook__ must return either False, True, or NotImplemented");
  }
  if (cls instanceof PyType && subclass.isSubtypeOf(cls)) return true;
  if ([...stateOf(cls).registered].some((registered) => isSubclass(subclass, registered))) return true;
  const children = callMethod(cls, "__subclasses__");
  if (!(children instanceof PyList)) throw typeError("__subclasses__() must return a list");
  return children.items.some((child) => isSubclass(subclass, child));
}

function checkSubclass(cls: Value, subclass: Value): boolean {
  if (!(subclass instanceof PyType)) throw typeError("issubclass() arg 1 must be a class");
  const state = stateOf(cls);
  const known = state.recall(subclass);
  if (known !== undefined) return known;
  const verdict = decide(cls, subclass);
  state.remember(subclass, verdict);
  return verdict;
}

function checkInstance(cls: Value, instance: Value): Value {
  const real = typeOf(instance);
  const claimed = hooksOf(real).isCandid ? real : getAttribute(instance, "__class__");
  const known = stateOf(cls).recall(claimed);
  if (known === true || (known === false && claimed === real)) return known;
  const verdict = callMethod(cls, "__subclasscheck__", claimed);
  return claimed === real || isTrue(verdict) ? verdict : callMethod(cls, "__subclasscheck__", real);
}

function weakReferencesTo(classes: Iterable<Value>): PySet {
  const references = new PySet();
  for (const cls of classes) references.addKey(callImported("_weakref", "ref", cls));
  return references;
}

export const abcModule: NativeModule = {
  name: "_abc",
  doc: "The registries and caches behind abc.ABCMeta.",
  functions: {
    get_cache_token: {
      signature: "",
      doc: "A value that changes whenever a class is registered with any abstract class.",
      call: () => registrations.count,
    },
    _abc_init: { signature: "self, /", doc: "Sets up a new abstract class.", call: initialise },
    _abc_register: { signature: "self, subclass, /", doc: "Adopts a class as a virtual subclass.", call: register },
    _abc_instancecheck: { signature: "self, instance, /", doc: "Answers isinstance.", call: checkInstance },
    _abc_subclasscheck: { signature: "self, subclass, /", doc: "Answers issubclass.", call: checkSubclass },
    _get_dump: {
      signature: "self, /",
      doc: "The registry and the caches, for debugging.",
      call(cls) {
        const { registered, accepted, refused, refusalsAsOf } = stateOf(cls);
        return new PyTuple([...[registered, accepted, refused].map(weakReferencesTo), refusalsAsOf]);
      },
    },
    _reset_registry: {
      signature: "self, /",
      doc: "Forgets the virtual subclasses.",
      call(cls) {
        stateOf(cls).registered.clear();
        return None;
      },
    },
    _reset_caches: {
      signature: "self, /",
      doc: "Forgets earlier answers.",
      call(cls) {
        stateOf(cls).accepted.clear();
        stateOf(cls).refused.clear();
        return None;
      },
    },
  },
};
