/** Makes the node classes from the grammar. They are ordinary classes, which programs may change. */

import { setAttribute } from "../../runtime/attributes/set.ts";
import { dictOf } from "../../runtime/dict.ts";
import type { Value } from "../../runtime/object.ts";
import { ObjectType, type PyType } from "../../runtime/type.ts";
import { IntType, ListType, None, NoneType, StrType, tupleOf } from "../../runtime/values.ts";
import { PyGenericAlias, PyUnion } from "../../types/alias/layouts.ts";
import { FAMILIES, type Family, type Field, PLACE_ATTRIBUTES, parseFields, SYMBOLS } from "./grammar.ts";
import { impliedNodes, NodeType, nodeMethods } from "./node.ts";
import { type NodeClass, NodeRegistry } from "./registry.ts";

const PLAIN_TYPES: Readonly<Record<string, PyType>> = {
  identifier: StrType,
  string: StrType,
  int: IntType,
  constant: ObjectType,
};

function signatureOf(name: string, fields: string): string {
  return fields === "" ? name : `${name}(${fields})`;
}

function describeFamily(name: string, { variants, fields = "" }: Family): string {
  if (variants === undefined) return signatureOf(name, fields);
  const separator = name in SYMBOLS ? " | " : `\n${" ".repeat(name.length)} | `;
  const choices = Object.entries(variants).map((variant) => signatureOf(...variant));
  return `${name} = ${choices.join(separator)}`;
}

class NodeClasses extends NodeRegistry {
  constructor() {
    super();
    nodeMethods.install();
    for (const [name, family] of Object.entries(FAMILIES)) this.defineFamily(name, family);
    for (const [name, nodeClass] of this.byName) if (!FAMILIES[name]?.variants) this.annotate(nodeClass);
    impliedNodes.set(this.get("expr_context").type, this.sharedNode("Load"));
  }

  private defineFamily(name: string, family: Family): void {
    const { place, fields = "", variants = {} } = family;
    const base = this.define(name, NodeType, fields, place, describeFamily(name, family));
    setAttribute(base, "_attributes", tupleOf(place === undefined ? [] : PLACE_ATTRIBUTES));
    if (place === "start") for (const end of PLACE_ATTRIBUTES.slice(2)) setAttribute(base, end, None);
    for (const [variant, text] of Object.entries(variants)) {
      this.define(variant, base, text, place, signatureOf(variant, text));
    }
  }

  private define(name: string, base: PyType, text: string, place: Family["place"], doc: string): PyType {
    const fields = parseFields(text);
    const names = tupleOf(fields.map((field) => field.name));
    const attributes: Record<string, Value> = { __match_args__: names, __module__: "ast", __doc__: doc };
    for (const field of fields) if (field.quantity === "?") attributes[field.name] = None;
    return this.add(name, base, { fields, place }, attributes);
  }

  private annotate({ type, fields }: NodeClass): void {
    const types = dictOf(fields.map((field) => [field.name, this.typeOfField(field)]));
    setAttribute(type, "_field_types", types);
    setAttribute(type, "__annotations__", types);
  }

  private typeOfField({ type, quantity }: Field): Value {
    const item = PLAIN_TYPES[type] ?? this.get(type).type;
    if (quantity === "?") return new PyUnion(tupleOf([item, NoneType]));
    return quantity === "*" ? new PyGenericAlias(ListType, item) : item;
  }
}

/** A dialect with other nodes replaces this. */
export const nodeRules = { makeClasses: (): NodeRegistry => new NodeClasses() };

let made: NodeRegistry | undefined;

export function nodeClasses(): NodeRegistry {
  made ??= nodeRules.makeClasses();
  return made;
}
