/** Which classes can be combined or exchanged. The rules are those of CPython's memory layouts. */
import { MemberDescriptor } from "../../runtime/define/descriptors.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { PyType, TypeType } from "../../runtime/type.ts";
import { BytesType, IntType, TupleType } from "../../runtime/values.ts";

/** The sorted members that each class with `__slots__` adds. */
export const addedMembers = new WeakMap<PyType, readonly string[]>();

function addsFields(type: PyType): boolean {
  if (type.isHeap) return (addedMembers.get(type)?.length ?? 0) > 0;
  if (type.layout !== type.base?.layout) return true;
  return [...type.attributes.values()].some((attribute) => attribute instanceof MemberDescriptor);
}

/** The nearest ancestor that adds fields to its instances. */
export function solidBase(type: PyType): PyType {
  let solid = type;
  while (solid.base !== undefined && !addsFields(solid)) solid = solid.base;
  return solid;
}

export const slotRules: { variableSized: readonly PyType[]; yieldsToClassVariable: boolean } = {
  /** The instances of these types end in their items, which leaves no place for members. */
  variableSized: [IntType, TupleType, BytesType, TypeType],
  /** Whether a name in `__slots__` may also be a class variable, which then hides it. */
  yieldsToClassVariable: false,
};

export function hasVariableSize(type: PyType): boolean {
  return slotRules.variableSized.some((variable) => type.layout === variable.layout);
}

export function checkedBases(bases: readonly Value[]): PyType[] {
  return bases.map((base) => {
    if (!(base instanceof PyType)) throw typeError("bases must be types");
    if (base.isFinal) throw typeError(`type '${base.displayName}' is not an acceptable base type`);
    return base;
  });
}

/** The base whose layout contains those of all the others. */
export function bestBase(bases: readonly PyType[]): PyType {
  // The old-style classes of 2.7 have no say in the layout.
  const candidates = bases.filter((base) => base.reportedType === base);
  if (candidates.length === 0) throw typeError("a new-style class can't have only classic bases");
  return candidates.reduce((best, base) => {
    const [held, offered] = [solidBase(best), solidBase(base)];
    if (held.isSubtypeOf(offered)) return best;
    if (offered.isSubtypeOf(held)) return base;
    throw typeError("multiple bases have instance lay-out conflict");
  });
}

const ATOMS = "object int bool float complex str bytes bytearray range code NoneType ellipsis NotImplementedType".split(
  " ",
);

/** Whether CPython's cycle collector tracks the instances. */
export function isCollected(type: PyType): boolean {
  return type.isHeap || !ATOMS.includes(type.name);
}

function hasSameExtras(first: PyType, second: PyType): boolean {
  return first.hasDict === second.hasDict && first.hasWeakReferences === second.hasWeakReferences;
}

function hasSameFields(first: PyType, second: PyType): boolean {
  const [one, other] = [solidBase(first), solidBase(second)];
  if (one === other) return true;
  const areSiblings = one.isHeap && other.isHeap && one.base === other.base;
  return areSiblings && addedMembers.get(one)?.join() === addedMembers.get(other)?.join();
}

/** Checks an assignment to `__class__` or `__bases__`. */
export function checkSameLayout(old: PyType, replacement: PyType, attribute: string): void {
  const subject = `${attribute} assignment: '${replacement.displayName}'`;
  if (isCollected(old) !== isCollected(replacement)) {
    throw typeError(`${subject} deallocator differs from '${old.displayName}'`);
  }
  if (!hasSameExtras(old, replacement) || !hasSameFields(old, replacement)) {
    throw typeError(`${subject} object layout differs from '${old.displayName}'`);
  }
}
