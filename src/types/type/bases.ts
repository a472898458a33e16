/** Assigning `__bases__`. */
import { refreshClass } from "../../runtime/attributes/invalidation.ts";
import { caught, currentDepth } from "../../runtime/exceptions/catching.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { PyType } from "../../runtime/type.ts";
import { PyTuple, typeName } from "../../runtime/values.ts";
import { bestBase, checkedBases, checkSameLayout } from "./layout.ts";
import { resolutionOrder } from "./mro.ts";

/** While a program's own `mro` runs, the orders may be out of date, but the chain of bases never is. */
function descendsFrom(cls: PyType, ancestor: PyType): boolean {
  return cls.bases.some((base) => base === ancestor || descendsFrom(base, ancestor));
}

function newBases(cls: PyType, value: Value): PyType[] {
  const subject = `${cls.displayName}.__bases__`;
  if (!(value instanceof PyTuple)) throw typeError(`can only assign tuple to ${subject}, not ${typeName(value)}`);
  if (value.items.length === 0) throw typeError(`can only assign non-empty tuple to ${subject}, not ()`);
  for (const base of value.items) {
    if (!(base instanceof PyType)) throw typeError(`${subject} must be tuple of classes, not '${typeName(base)}'`);
    if (base.isSubtypeOf(cls) || descendsFrom(base, cls))
      throw typeError("a __bases__ item causes an inheritance cycle");
  }
  return checkedBases(value.items);
}

function reorder(cls: PyType, oldOrders: Map<PyType, PyType[]>): void {
  const before = cls.mro;
  const order = resolutionOrder(cls);
  // A program's own `mro` may have assigned bases again, and then that assignment stands.
  if (cls.mro !== before) return;
  if (!oldOrders.has(cls)) oldOrders.set(cls, before);
  cls.mro = order;
  for (const subclass of cls.subclasses.slice()) reorder(subclass, oldOrders);
}

/** Nothing changes if any class in the family is left without a consistent order. */
export function assignBases(cls: PyType, value: Value): void {
  const bases = newBases(cls, value);
  const base = bestBase(bases);
  const old = { bases: cls.bases, base: cls.base };
  checkSameLayout(old.base ?? cls, base, "__bases__");
  const oldOrders = new Map<PyType, PyType[]>();
  const depth = currentDepth();
  try {
    reorder(Object.assign(cls, { bases, base }), oldOrders);
  } catch (thrown) {
    if (cls.bases === bases) Object.assign(cls, old);
    for (const [member, order] of oldOrders) member.mro = order;
    throw caught(thrown, depth);
  } finally {
    refreshClass(cls);
  }
  if (cls.bases !== bases) return;
  for (const { subclasses } of old.bases) if (subclasses.includes(cls)) subclasses.splice(subclasses.indexOf(cls), 1);
  for (const { subclasses } of bases) subclasses.push(cls);
}
