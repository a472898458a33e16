/** Calling a class. */
import { optimisations } from "../../compiler/optimisations.ts";
import { getAttribute } from "../attributes/get.ts";
import { Constructor } from "../define/constructor.ts";
import type { MethodTable } from "../define/methods.ts";
import { typeError } from "../exceptions/errors.ts";
import { type Keywords, NO_KEYWORDS, type PyObject, type Value } from "../object.ts";
import { withOwnFeedback } from "../own-feedback.ts";
import { callee, specialMethod } from "../special.ts";
import { type Layout, ObjectType, PyType, TypeType } from "../type.ts";
import { hasType, None, reportedTypeOf, typeName, typeOf } from "../values.ts";
import { PyStaticMethod, StaticMethodType } from "../wrappers.ts";
import { PyFunction } from "./function.ts";

export function checkInitResult(result: Value): void {
  if (result !== None) throw typeError(`__init__() should return None, not '${typeName(result)}'`);
}

/** The `__init__` to run, unless it is `object`'s, whose complaints `object.__new__` has already made. */
function initialiserOf(cls: PyType): PyObject | undefined {
  return cls.lookup("__init__") === ObjectType.lookup("__init__") ? undefined : specialMethod(cls, "__init__");
}

function hasPlainCall({ type }: PyType): boolean {
  return type === TypeType || type.lookup("__call__") === TypeType.lookup("__call__");
}

function isUninstantiable(cls: PyType): boolean {
  return cls.layout !== ObjectType.layout && cls.lookup("__new__") === ObjectType.lookup("__new__");
}

/** `type.__call__`. */
export function constructInstance(cls: PyType, args: readonly Value[], keywords: Keywords): Value {
  if (cls === TypeType && args.length - keywords.length !== 3) {
    if (args.length - keywords.length !== 1) throw typeError("type() takes 1 or 3 arguments");
    if (keywords.length > 0) throw typeError("type() takes no keyword arguments");
    return reportedTypeOf(args[0]);
  }
  if (isUninstantiable(cls)) throw typeError(`cannot create '${cls.displayName}' instances`);
  const native = cls.lookup("__new__");
  const create = native instanceof Constructor ? native : callee(getAttribute(cls, "__new__"));
  const instance = create.callWith([cls, ...args], keywords);
  const initialise = hasType(instance, cls) ? initialiserOf(typeOf(instance)) : undefined;
  if (initialise !== undefined) checkInitResult(initialise.callWith([instance, ...args], keywords));
  return instance;
}

/** The `__init__` of a class, if calling the class does no more than make a bare instance and call that function. */
export function plainInitialiser(cls: PyType): PyFunction | undefined {
  const initialise = cls.lookup("__init__");
  if (!(initialise instanceof PyFunction) || cls.layout !== ObjectType.layout || cls.isAbstract) return undefined;
  return hasPlainCall(cls) && cls.lookup("__new__") === ObjectType.lookup("__new__") ? initialise : undefined;
}

function plainCall(Instance: Layout, initialise: PyFunction, none: Value, check: (result: Value) => void): Call {
  return (...args) => {
    const instance = new Instance();
    const result = initialise.call(instance, ...args);
    if (result !== none) check(result);
    return instance;
  };
}

/** A positional call of one class, with its lookups done beforehand. It is dropped when a special method changes. */
function specialise(cls: PyType): (...args: Value[]) => Value {
  const create = cls.lookup("__new__");
  if (!hasPlainCall(cls)) return (...args) => cls.slotCall(args, NO_KEYWORDS);
  const ownNew = create instanceof PyStaticMethod && create.type === StaticMethodType ? create.target : undefined;
  if (ownNew instanceof PyFunction && cls.type === TypeType && !cls.isMetatype) {
    return initialising(cls, (...args) => ownNew.call(cls, ...args));
  }
  if (
    !(create instanceof Constructor) ||
    !cls.isSubtypeOf(create.owner) ||
    create.owner.layout !== cls.layout ||
    cls.isAbstract ||
    cls.isMetatype
  ) {
    return (...args) => constructInstance(cls, args, NO_KEYWORDS);
  }
  const initialise = plainInitialiser(cls);
  if (initialise !== undefined) return withOwnFeedback(plainCall)(cls.instanceClass, initialise, None, checkInitResult);
  const allocate = create.specialise(cls);
  return initialiserOf(cls) === undefined ? allocate : initialising(cls, allocate);
}

/** Follows `allocate` with the `__init__` of what it returns, if that is an instance of the class. */
function initialising(cls: PyType, allocate: (...args: Value[]) => Value): (...args: Value[]) => Value {
  const initialise = initialiserOf(cls);
  return (...args) => {
    const instance = allocate(...args);
    const chosen =
      typeOf(instance) === cls ? initialise : hasType(instance, cls) ? initialiserOf(typeOf(instance)) : undefined;
    if (chosen !== undefined) checkInitResult(chosen.call(instance, ...args));
    return instance;
  };
}

type Call = PyObject["call"];
const shortcuts = new Map<PyType, (inFull: Call) => Call>();

/** Replaces the positional call of a built-in type, but not of its subclasses. `shorten` is given the full call. */
export function callShortcut(type: PyType, shorten: (inFull: Call) => Call): MethodTable {
  return { install: () => void shortcuts.set(type, shorten) };
}

Object.defineProperty(PyType.prototype, "call", {
  get(this: PyType): unknown {
    const inFull = specialise(this);
    const call = (optimisations.areOn ? shortcuts.get(this)?.(inFull) : undefined) ?? inFull;
    Object.defineProperty(this, "call", { value: call, writable: true, configurable: true });
    return call;
  },
});

PyType.prototype.callWith = function (args, keywords): Value {
  return hasPlainCall(this) ? constructInstance(this, args, keywords) : this.slotCall(args, keywords);
};
