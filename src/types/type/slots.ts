/** What the instances of a new class can hold: `__slots__`, `__dict__` and `__weakref__`. */

import { SlotsMember } from "../../runtime/attributes/storage.ts";
import { loadNow } from "../../runtime/chunks.ts";
import { repr } from "../../runtime/conversions.ts";
import { type Accessors, AttributeDescriptor } from "../../runtime/define/descriptors.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { collect } from "../../runtime/iteration.ts";
import type { Value } from "../../runtime/object.ts";
import { orderText } from "../../runtime/operators/compare.ts";
import type { PyType } from "../../runtime/type.ts";
import { hasType, None, strValue, typeName } from "../../runtime/values.ts";
import { heapDict } from "../object/instance-dict.ts";
import { addedMembers, hasVariableSize, slotRules } from "./layout.ts";

const weakReferenceList: Accessors = {
  doc: "The first weak reference to the object, or None.",
  get: (self: Value) => loadNow(import("../../modules/weakref/links.ts")).linksTo(self).at(0) ?? None,
};

/** V8 takes a millisecond to compile the second pattern. */
function isIdentifier(name: string): boolean {
  return /^[A-Za-z_]\w*$/.test(name) || /^[\p{XID_Start}_]\p{XID_Continue}*$/u.test(name);
}

function checkedName(slot: Value): string {
  const name = strValue(slot);
  if (name === undefined) throw typeError(`__slots__ items must be strings, not '${typeName(slot)}'`);
  if (!isIdentifier(name)) throw typeError("__slots__ must be identifiers");
  return name;
}

function privateName(cls: PyType, name: string): string {
  const prefix = cls.name.replace(/^_+/, "");
  return name.startsWith("__") && !name.endsWith("__") && prefix !== "" ? `_${prefix}${name}` : name;
}

function declaredNames(slots: Value, base: PyType): string[] {
  const items = strValue(slots) === undefined ? collect(slots) : [slots];
  if (items.length > 0 && hasVariableSize(base)) {
    throw typeError(`nonempty __slots__ not supported for subtype of '${base.displayName}'`);
  }
  return items.map(checkedName);
}

function asksFor(names: readonly string[], special: string, isInherited: boolean): boolean {
  const count = names.filter((name) => name === special).length;
  if (count > (isInherited ? 0 : 1)) throw typeError(`${special} slot disallowed: we already got one`);
  return count > 0;
}

function addMembers(cls: PyType, names: readonly string[]): void {
  const members = names
    .filter((name) => name !== "__dict__" && name !== "__weakref__")
    .map((name) => privateName(cls, name));
  const taken = members.find((name) => cls.attributes.has(name));
  if (taken !== undefined && !slotRules.yieldsToClassVariable) {
    throw valueError(`${repr(taken)} in __slots__ conflicts with class variable`);
  }
  addedMembers.set(cls, members.sort(orderText));
  for (const name of members) if (!cls.attributes.has(name)) cls.attributes.set(name, new SlotsMember(name, cls));
}

function addDescriptor(cls: PyType, name: string, accessors: Accessors): void {
  const unwrap = (value: Value): Value | undefined => (hasType(value, cls) ? value : undefined);
  if (!cls.attributes.has(name)) cls.attributes.set(name, new AttributeDescriptor(name, cls, unwrap, accessors));
}

export function addStorage(cls: PyType, base: PyType): void {
  const slots = cls.attributes.get("__slots__");
  const names = slots === undefined ? undefined : declaredNames(slots, base);
  const wantsDict = names === undefined || asksFor(names, "__dict__", base.hasDict);
  const wantsReferences = names === undefined || asksFor(names, "__weakref__", base.hasWeakReferences);
  if (names !== undefined) addMembers(cls, names);
  cls.hasDict = wantsDict || cls.bases.some((other) => other.hasDict);
  if (!hasVariableSize(base)) {
    cls.hasWeakReferences = wantsReferences || cls.bases.some((other) => other.hasWeakReferences);
  }
  if (cls.hasDict && !base.hasDict) addDescriptor(cls, "__dict__", heapDict);
  if (cls.hasWeakReferences && !base.hasWeakReferences) addDescriptor(cls, "__weakref__", weakReferenceList);
}
