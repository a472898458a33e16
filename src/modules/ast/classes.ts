/** Makes the node classes from the grammar. They are ordinary classes, which programs may change. */
import { setAttribute } from "../../runtime/attributes/set.ts";
import { dictOf } from "../../runtime/dict.ts";
import type { Value } from "../../runtime/object.ts";
import { classFor, ObjectType, PyType, TypeType } from "../../runtime/type.ts";
import { IntType, ListType, None, NoneType, StrType, tupleOf } from "../../runtime/values.ts";
import { PyGenericAlias, PyUnion } from "../../types/alias/layouts.ts";
import { FAMILIES, type Family, type Field, parseFields, SYMBOLS } from "./grammar.ts";
import { impliedNodes, NodeType, nodeMethods, PyNode } from "./node.ts";

export interface NodeClass {
  readonly type: PyType;
  readonly fields: readonly Field[];
  readonly place: Family["place"];
}

const PLACE = ["lineno", "col_offset", "end_lineno", "end_col_offset"];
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

class NodeClasses {
  readonly byName = new Map<string, NodeClass>();
  /** The one node that parsing gives for each operator and context. */
  private readonly shared = new Map<string, PyNode>();

  constructor() {
    nodeMethods.install();
    for (const [name, family] of Object.entries(FAMILIES)) this.defineFamily(name, family);
    for (const [name, nodeClass] of this.byName) if (!FAMILIES[name]?.variants) this.annotate(nodeClass);
    impliedNodes.set(this.get("expr_context").type, this.sharedNode("Load"));
  }

  get(name: string): NodeClass {
    const found = this.byName.get(name);
    if (found === undefined) throw new Error(`there is no node class ${name}`);
    return found;
  }

  /** A node with no attributes yet. */
  blankNode(name: string): PyNode {
    return new (classFor(this.get(name).type, PyNode))();
  }

  sharedNode(name: string): PyNode {
    const node = this.shared.get(name) ?? this.blankNode(name);
    this.shared.set(name, node);
    return node;
  }

  private defineFamily(name: string, family: Family): void {
    const { place, fields = "", variants = {} } = family;
    const base = this.define(name, NodeType, fields, place, describeFamily(name, family));
    setAttribute(base, "_attributes", tupleOf(place === undefined ? [] : PLACE));
    if (place === "start") for (const end of PLACE.slice(2)) setAttribute(base, end, None);
    for (const [variant, text] of Object.entries(variants)) {
      this.define(variant, base, text, place, signatureOf(variant, text));
    }
  }

  private define(name: string, base: PyType, text: string, place: Family["place"], doc: string): PyType {
    const fields = parseFields(text);
    const names = tupleOf(fields.map((field) => field.name));
    const namespace = dictOf(
      Object.entries({ _fields: names, __match_args__: names, __module__: "ast", __doc__: doc }),
    );
    for (const field of fields) if (field.quantity === "?") namespace.set(field.name, None);
    const type = TypeType.call(name, tupleOf([base]), namespace);
    if (!(type instanceof PyType)) throw new Error(`${name} is no class`);
    this.byName.set(name, { type, fields, place });
    return type;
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

let made: NodeClasses | undefined;

export function nodeClasses(): NodeClasses {
  made ??= new NodeClasses();
  return made;
}
