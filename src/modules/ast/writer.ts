/** From the engine's tree to the objects of `ast`. The two have the same shape, so the grammar drives this. */
import { setOwn } from "../../runtime/attributes/storage.ts";
import { enterNested, leaveNested } from "../../runtime/limits.ts";
import type { Value } from "../../runtime/object.ts";
import { admit } from "../../runtime/strings.ts";
import { None, PyList } from "../../runtime/values.ts";
import { normalizeNewlines, utf8Length } from "../../syntax/source-lines.ts";
import type { Node } from "../../syntax/tree.ts";
import { nodeClasses } from "./classes.ts";
import { valueOfConstant } from "./constants.ts";
import { type ContextName, type Field, SYMBOLS } from "./grammar.ts";
import type { PyNode } from "./node.ts";

/** What a field of the engine's tree can hold, apart from a constant. */
type Content = Node | string | number | boolean | undefined | Content[];

const CLASS_NAMES: Readonly<Record<string, string>> = {
  Comprehension: "comprehension",
  Arguments: "arguments",
  Arg: "arg",
  Keyword: "keyword",
  Alias: "alias",
  WithItem: "withitem",
  MatchCase: "match_case",
};
const NON_ASCII = /[^\0-\x7f]/;
const NO_CONVERSION = -1;

export function camelCase(name: string): string {
  return name.includes("_") ? name.replace(/_(\w)/g, (_, letter) => letter.toUpperCase()) : name;
}

function contextOfField({ kind }: Node, field: string, own: ContextName): ContextName {
  if (kind === "Starred" || kind === "List" || kind === "Tuple") return own;
  if (kind === "Delete") return "Del";
  const isTarget =
    field.startsWith("target") || field === "optional_vars" || (kind === "TypeAlias" && field === "name");
  return isTarget ? "Store" : "Load";
}

export class TreeWriter {
  private readonly classes = nodeClasses();
  /** Absent when every column is also an offset in bytes, which is what `ast` counts. */
  private readonly lines: readonly string[] | undefined;

  constructor(
    source = "",
    private readonly typeComments: ReadonlyMap<Node, string> = new Map(),
  ) {
    this.lines = NON_ASCII.test(source) ? normalizeNewlines(source).split("\n") : undefined;
  }

  write(node: Node, context: ContextName = "Load"): PyNode {
    const name = CLASS_NAMES[node.kind] ?? node.kind;
    const { fields, place } = this.classes.get(name);
    const made = this.classes.blankNode(name);
    enterNested("during ast construction");
    try {
      for (const field of fields) setOwn(made, field.name, this.field(node, field, context));
    } finally {
      leaveNested();
    }
    if (place === undefined) return made;
    setOwn(made, "lineno", node.line);
    setOwn(made, "col_offset", this.offset(node.line, node.column));
    setOwn(made, "end_lineno", node.endLine);
    setOwn(made, "end_col_offset", this.offset(node.endLine, node.endColumn));
    return made;
  }

  private offset(line: number, column: number): number {
    const text = this.lines?.[line - 1];
    return text === undefined ? column : utf8Length(text.slice(0, column)) + Math.max(column - text.length, 0);
  }

  private field(node: Node, { name, type }: Field, context: ContextName): Value {
    if (node.kind === "Constant" || node.kind === "MatchSingleton") {
      if (name === "value") return valueOfConstant(node.value);
      return (node.value.kind === "str" && node.value.prefix) || None;
    }
    if (node.kind === "FormattedValue" && name === "conversion") return node.conversion?.charCodeAt(0) ?? NO_CONVERSION;
    if (name === "ctx") return this.classes.sharedNode(context);
    if (name === "type_ignores") return new PyList([]);
    const content: Content = name === "type_comment" ? this.typeComments.get(node) : Reflect.get(node, camelCase(name));
    return this.content(content, type, contextOfField(node, name, context));
  }

  private content(content: Content, type: string, context: ContextName): Value {
    if (content === undefined) return None;
    if (Array.isArray(content)) return new PyList(content.map((item) => this.content(item, type, context)));
    if (typeof content === "object") return this.write(content, context);
    if (typeof content !== "string") return Number(content);
    const symbols = SYMBOLS[type];
    const className = symbols && Object.keys(symbols).find((name) => symbols[name] === content);
    return className === undefined ? admit(content) : this.classes.sharedNode(className);
  }
}
