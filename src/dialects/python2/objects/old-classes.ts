/**
 * Old-style classes. Each is a `PyType` whose instances have it as their `type`, so that they share the caches of
 * other classes, while programs are told that the type is `instance`.
 *
 * `specialMethod` and `callSpecial` work on the instances: they look in the instance, the class and `__getattr__`.
 * The arithmetic methods that they give call `__coerce__` themselves, and these and the comparison methods
 * (`__cmp__` and `__coerce__` too) give `NotImplemented` when the instance has no such method.
 *
 * Any instance can be raised, so each passes for a `PyException`: it is thrown and caught as it is, with its class as
 * its `type`.
 */
import { findAttribute } from "../../../runtime/attributes/get.ts";
import { NOT_RECORDED, PyException } from "../../../runtime/exceptions/exception.ts";
import { PyObject, type Value } from "../../../runtime/object.ts";
import { isSlotKey } from "../../../runtime/property-cache.ts";
import { callee, callSpecial } from "../../../runtime/special.ts";
import { nativeType, ObjectType, PyType } from "../../../runtime/type.ts";
import { EMPTY_TUPLE } from "../../../runtime/values.ts";

export class OldInstance extends PyObject {
  declare readonly type: OldClass;
}
// Extending `PyException` would give every instance its fields. This way, only one that is raised gains any.
Object.setPrototypeOf(OldInstance.prototype, PyException.prototype);
Object.assign(OldInstance.prototype, { args: EMPTY_TUPLE, recordedDepth: NOT_RECORDED, suppressContext: false });

export const InstanceType = nativeType("instance", OldInstance, {
  isFinal: true,
  hasDict: true,
  hasWeakReferences: true,
  doc: "The type of every instance of an old-style class.",
});

/** The classes themselves are made in `old/class.ts`. */
export abstract class OldClass extends PyType {
  declare readonly isOld: true;
  /**
   * `__getattr__`, `__setattr__` and `__delattr__`. They are looked up when the class is made or gets other bases, so
   * one that is assigned later does not reach the subclasses that exist already.
   */
  readonly attributeHooks = new Map<string, Value | undefined>();
  private readonly specials = new Map<string, Value | null>();

  constructor(name: string) {
    super(name, undefined, OldInstance);
    this.isHeap = this.hasDict = this.hasWeakReferences = true;
  }

  /** What stands for a special method of the instances, wherever they may have it. */
  protected abstract makeSpecial(name: string): Value | undefined;

  /** The first definition of a name in the class or its bases, depth first. */
  lookupDefinition(name: string): Value | undefined {
    return super.lookup(name);
  }

  override lookup(name: string): Value | undefined {
    const known = this.specials.get(name);
    if (known !== undefined) return known ?? undefined;
    const made = this.makeSpecial(name);
    this.specials.set(name, made ?? null);
    return made;
  }

  override forgetLookups(name?: string): void {
    super.forgetLookups(name);
    if (name === undefined || maybeSpecial(name)) this.specials.clear();
  }

  override addStoredName(name: string): void {
    super.addStoredName(name);
    if (!maybeSpecial(name)) return;
    this.specials.clear();
    this.instanceCache.forgetWhere(isSlotKey);
  }

  /** Whether the instances are instances of another class. */
  override isSubtypeOf(other: PyType): boolean {
    return super.isSubtypeOf(other) || other === InstanceType || other === ObjectType;
  }

  override get reportedType(): PyType {
    return InstanceType;
  }

  override get displayName(): string {
    return InstanceType.name;
  }
}

function maybeSpecial(name: string): boolean {
  return name === "next" || name.startsWith("__");
}

export function isOldClass(value: Value): value is OldClass {
  return value instanceof OldClass;
}

export function isOldInstance(value: Value): value is OldInstance {
  return value instanceof OldInstance;
}

/** Calls a special method if there is one. An old-style instance may have it as any attribute, or through `__getattr__`. */
export function callIfOffered(value: Value, name: string, ...args: Value[]): Value | undefined {
  if (!isOldInstance(value)) return callSpecial(value, name, ...args);
  const method = findAttribute(value, name);
  return method === undefined ? undefined : callee(method).call(...args);
}
