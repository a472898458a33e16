/** A dialect's node classes, by name. */

import { setOwn } from "../../runtime/attributes/storage.ts";
import { dictOf } from "../../runtime/dict.ts";
import type { Value } from "../../runtime/object.ts";
import { classFor, PyType, TypeType } from "../../runtime/type.ts";
import { tupleOf } from "../../runtime/values.ts";
import type { Family, Field } from "./grammar.ts";
import { PyNode } from "./node.ts";

export interface NodeClass {
  readonly type: PyType;
  readonly fields: readonly Field[];
  readonly place: Family["place"];
}

export class NodeRegistry {
  readonly byName = new Map<string, NodeClass>();
  /** The one node that parsing gives for each operator and context. */
  private readonly shared = new Map<string, PyNode>();

  get(name: string): NodeClass {
    const found = this.byName.get(name);
    if (found === undefined) throw new Error(`there is no node class ${name}`);
    return found;
  }

  /** A node with no attributes yet. */
  blankNode(name: string): PyNode {
    return new (classFor(this.get(name).type, PyNode))();
  }

  filledNode(name: string, attributes: Record<string, Value>): PyNode {
    const node = this.blankNode(name);
    for (const [key, value] of Object.entries(attributes)) setOwn(node, key, value);
    return node;
  }

  sharedNode(name: string): PyNode {
    const node = this.shared.get(name) ?? this.blankNode(name);
    this.shared.set(name, node);
    return node;
  }

  /** Makes a class, which has `_fields` besides the attributes that are given. */
  add(name: string, base: PyType, shape: Omit<NodeClass, "type">, attributes: Record<string, Value>): PyType {
    const namespace = { _fields: tupleOf(shape.fields.map((field) => field.name)), ...attributes };
    const type = TypeType.call(name, tupleOf([base]), dictOf(Object.entries(namespace)));
    if (!(type instanceof PyType)) throw new Error(`${name} is no class`);
    this.byName.set(name, { type, ...shape });
    return type;
  }
}
