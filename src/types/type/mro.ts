/** The method resolution order. */
import { typeError } from "../../runtime/exceptions/errors.ts";
import { collect } from "../../runtime/iteration.ts";
import { callSpecial } from "../../runtime/special.ts";
import { PyType, TypeType } from "../../runtime/type.ts";
import { None, typeName } from "../../runtime/values.ts";
import { solidBase } from "./layout.ts";

function merge(orders: readonly (readonly PyType[])[]): PyType[] {
  const merged: PyType[] = [];
  let waiting = orders.filter((order) => order.length > 0);
  while (waiting.length > 0) {
    const heads = waiting.map((order) => order[0]);
    const next = heads.find((head) => waiting.every((order) => order.indexOf(head) <= 0));
    if (next === undefined) {
      const names = [...new Set(heads)].map((head) => head.name).join(", ");
      throw typeError(`Cannot create a consistent method resolution order (MRO) for bases ${names}`);
    }
    merged.push(next);
    waiting = waiting.map((order) => (order[0] === next ? order.slice(1) : order)).filter((order) => order.length > 0);
  }
  return merged;
}

/** The classes whose first order a program's own `mro` is still working out. */
export const unordered = new Set<PyType>();

/** The C3 order, which `type.mro` gives. */
export function linearise(cls: PyType): PyType[] {
  const { bases } = cls;
  const unfinished = bases.find((base) => unordered.has(base));
  if (unfinished !== undefined) throw typeError(`Cannot extend an incomplete type '${unfinished.displayName}'`);
  if (bases.length === 1) return [cls, ...bases[0].mro];
  const repeated = bases.find((base, index) => bases.includes(base, index + 1));
  if (repeated !== undefined) throw typeError(`duplicate base class ${repeated.name}`);
  return [cls, ...merge([...bases.map((base) => base.mro), bases])];
}

export function hasCustomOrder(cls: PyType): boolean {
  return cls.type.lookup("mro") !== TypeType.lookup("mro");
}

export function firstOrder(cls: PyType): PyType[] {
  if (!hasCustomOrder(cls)) return linearise(cls);
  unordered.add(cls);
  try {
    return resolutionOrder(cls);
  } finally {
    unordered.delete(cls);
  }
}

/** The order that the metaclass chooses. */
export function resolutionOrder(cls: PyType): PyType[] {
  if (!hasCustomOrder(cls)) return linearise(cls);
  const entries = collect(callSpecial(cls, "mro") ?? None);
  if (entries.length === 0) throw typeError("type MRO must not be empty");
  const solid = solidBase(cls);
  return entries.map((entry) => {
    if (!(entry instanceof PyType)) throw typeError(`mro() returned a non-class ('${typeName(entry)}')`);
    if (solid.isSubtypeOf(solidBase(entry))) return entry;
    throw typeError(`mro() returned base with unsuitable layout ('${entry.displayName}')`);
  });
}
