/** From the engine's tree, which has the shape of 3.13's, to the objects of 2.7's `ast`. */

import { valueOfConstant } from "../../../../modules/ast/constants.ts";
import { SYMBOLS } from "../../../../modules/ast/grammar.ts";
import type { PyNode } from "../../../../modules/ast/node.ts";
import type { NodeRegistry } from "../../../../modules/ast/registry.ts";
import { camelCase } from "../../../../modules/ast/writer.ts";
import { setOwn } from "../../../../runtime/attributes/storage.ts";
import { PyObject, type Value } from "../../../../runtime/object.ts";
import { None, PyList } from "../../../../runtime/values.ts";
import type * as Tree from "../../../../syntax/tree.ts";
import { longOf } from "../../numbers/long.ts";
import { unicodeOf } from "../../text/unicode.ts";
import type { ParsedSource } from "../parse.ts";
import { type Place, Places } from "./places.ts";

/** What a field can be made from. Any object but a node of the engine's is a finished value. */
type Content = Tree.Node | Value | undefined | readonly Content[];
type Context = "Load" | "Store" | "Del" | "Param";

const CLASS_NAMES: Readonly<Record<string, string>> = {
  Comprehension: "comprehension",
  Keyword: "keyword",
  Alias: "alias",
};

function contextOfField(kind: string, field: string, own: Context): Context {
  if (kind === "List" || kind === "Tuple") return own;
  if (kind === "Delete") return "Del";
  return field.startsWith("target") || field === "optional_vars" || field === "name" ? "Store" : "Load";
}

function isSimpleIndex(node: Tree.Expression): boolean {
  return node.kind !== "Slice" && !(node.kind === "Constant" && node.value.kind === "ellipsis");
}

export class NodeWriter {
  private readonly places: Places;

  constructor(
    private readonly classes: NodeRegistry,
    source: ParsedSource,
  ) {
    this.places = new Places(source);
  }

  write(node: Tree.Node, context: Context = "Load"): PyNode {
    const like = (name: string, changes: Record<string, Content>): PyNode =>
      this.make(name, { ...node, ...changes }, this.places.of(node), context);
    switch (node.kind) {
      case "Constant":
        return this.constant(node, node);
      case "UnaryOp":
        return node.op === "`" ? like("Repr", { value: node.operand }) : like(node.kind, {});
      case "BinOp":
      case "AugAssign":
        return like(node.kind, { op: node.op === "classic /" ? "/" : node.op });
      case "Call":
        return like(node.kind, {
          args: node.args.filter((each) => each.kind !== "Starred"),
          keywords: node.keywords.filter(({ arg }) => arg !== undefined),
          starargs: node.args.find((each) => each.kind === "Starred")?.value,
          kwargs: node.keywords.find(({ arg }) => arg === undefined)?.value,
        });
      case "Subscript":
        return like(node.kind, { slice: this.slice(node.slice) });
      case "Arguments":
        return like("arguments", { vararg: node.vararg?.arg, kwarg: node.kwarg?.arg });
      case "Arg":
        return node.target ? this.parameterTuple(node.target) : this.make("Name", { id: node.arg }, node, "Param");
      case "For":
      case "Comprehension":
        return like(CLASS_NAMES[node.kind] ?? node.kind, { target: this.loopTarget(node.target) });
      case "Raise":
        return like(node.kind, { type: node.exc });
      case "ExceptHandler":
        return like(node.kind, { name: node.target });
      case "With":
        return this.nestedWith(node.items, node.body);
      case "Try": {
        const body = node.handlers.length > 0 ? like("TryExcept", {}) : undefined;
        return body && node.finalbody.length === 0 ? body : like("TryFinally", { body: body ? [body] : node.body });
      }
      default:
        return like(CLASS_NAMES[node.kind] ?? node.kind, {});
    }
  }

  private make(name: string, source: object, at: Place, context: Context = "Load"): PyNode {
    const { fields, place } = this.classes.get(name);
    const made = this.classes.blankNode(name);
    for (const field of fields) {
      const content: Content =
        field.name === "ctx" ? this.classes.sharedNode(context) : Reflect.get(source, camelCase(field.name));
      setOwn(made, field.name, this.content(content, field.type, contextOfField(name, field.name, context)));
    }
    if (place === undefined) return made;
    setOwn(made, "lineno", at.line);
    setOwn(made, "col_offset", this.places.column(at));
    return made;
  }

  private content(content: Content, type: string, context: Context): Value {
    if (content === undefined) return None;
    if (typeof content === "string" && Object.hasOwn(SYMBOLS, type)) {
      return this.classes.sharedNode(
        Object.keys(SYMBOLS[type]).find((name) => SYMBOLS[type][name] === content) ?? content,
      );
    }
    if (typeof content !== "object" || content instanceof PyObject) return content;
    return "kind" in content
      ? this.write(content, context)
      : new PyList(content.map((item) => this.content(item, type, context)));
  }

  private constant({ value }: Tree.Constant, at: Place): PyNode {
    switch (value.kind) {
      case "none":
        return this.make("Name", { id: "None" }, at);
      case "str":
        return this.make("Str", { s: value.value }, at);
      case "unicode":
        return this.make("Str", { s: unicodeOf(value.value) }, at);
      default:
        return this.make("Num", { n: value.kind === "long" ? longOf(value.value) : valueOfConstant(value) }, at);
    }
  }

  private slice(node: Tree.Expression): PyNode {
    if (node.kind === "Slice") {
      const colon = node.step && this.places.impliedStep(node.step);
      return this.make("Slice", { ...node, step: colon ? this.make("Name", { id: "None" }, colon) : node.step }, node);
    }
    if (!isSimpleIndex(node)) return this.make("Ellipsis", {}, node);
    if (node.kind !== "Tuple" || node.elts.every(isSimpleIndex)) return this.make("Index", { value: node }, node);
    return this.make("ExtSlice", { dims: node.elts.map((each) => this.slice(each)) }, node);
  }

  private parameterTuple(node: Tree.Expression): PyNode {
    if (node.kind !== "Tuple") return this.write(node, "Store");
    return this.make(
      "Tuple",
      { elts: node.elts.map((each) => this.parameterTuple(each)) },
      this.places.tokenNear(node, 1),
      "Store",
    );
  }

  /** A bare tuple after `for` is placed where its first item is. */
  private loopTarget(node: Tree.Expression): PyNode {
    const isBare = node.kind === "Tuple" && !this.places.isParenthesised(node);
    return isBare ? this.make("Tuple", node, this.places.of(node.elts[0]), "Store") : this.write(node, "Store");
  }

  private nestedWith([item, ...others]: readonly Tree.WithItem[], body: readonly Tree.Statement[]): PyNode {
    return this.make(
      "With",
      { ...item, body: others.length > 0 ? [this.nestedWith(others, body)] : body },
      this.places.of(item),
    );
  }
}
