/** Fitting the shared method tables to 2.7. */

import { AttributeDescriptor, MethodDescriptor, SlotWrapper } from "../../../runtime/define/descriptors.ts";
import type { MethodTable } from "../../../runtime/define/methods.ts";
import type { Value } from "../../../runtime/object.ts";
import type { PyType } from "../../../runtime/type.ts";
import { None } from "../../../runtime/values.ts";

/** Takes back every member that earlier tables gave, except `__doc__` and those named, with spaces between them. */
export function onlyMembers(type: PyType, names: string): MethodTable {
  const prune = (attributes: Map<string, unknown>): void => {
    const kept = new Set(["__doc__", ...names.split(" ")]);
    for (const name of attributes.keys()) if (!kept.has(name)) attributes.delete(name);
  };
  return { install: () => type.defineLater(prune) };
}

/** Gives members that earlier tables gave a second name each. */
export function aliases(type: PyType, originals: Readonly<Record<string, string>>): MethodTable {
  return {
    install: () =>
      type.defineLater((attributes) => {
        for (const [alias, name] of Object.entries(originals)) {
          const original = attributes.get(name);
          if (original !== undefined) attributes.set(alias, original);
        }
      }),
  };
}

export type Adapter = (body: MethodDescriptor["body"]) => MethodDescriptor["body"];

/** Changes what some methods do, where a type has them as its own. */
export function adapted(type: PyType, names: readonly string[], adapt: Adapter): MethodTable {
  const fill = (attributes: Map<string, Value>): void => {
    for (const name of names) {
      const old = attributes.get(name);
      if (!(old instanceof MethodDescriptor)) continue;
      const Descriptor = old instanceof SlotWrapper ? SlotWrapper : MethodDescriptor;
      attributes.set(name, new Descriptor(old.builtin, type, old.unwrap, adapt(old.body)));
    }
  };
  return { install: () => type.defineLater(fill) };
}

/** Changes what a read-only attribute gives. */
export function adaptedAttribute(type: PyType, name: string, convert: (value: Value) => Value): MethodTable {
  const fill = (attributes: Map<string, Value>): void => {
    const old = attributes.get(name);
    if (!(old instanceof AttributeDescriptor)) return;
    const get = (self: unknown): Value => convert(old.accessors.get?.(self) ?? None);
    attributes.set(name, new AttributeDescriptor(name, type, old.unwrap, { doc: old.accessors.doc, get }));
  };
  return { install: () => type.defineLater(fill) };
}
