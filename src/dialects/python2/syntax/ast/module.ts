/** `_ast`, and what `compile` does with its trees. */

import { CompileFlag } from "../../../../builtins/compile-flags.ts";
import { pythonError, warnerFor } from "../../../../execution/compile.ts";
import { link } from "../../../../execution/link.ts";
import { nodeClasses, nodeRules } from "../../../../modules/ast/classes.ts";
import { parseFields } from "../../../../modules/ast/grammar.ts";
import { NodeType, nodeMethods, PyNode } from "../../../../modules/ast/node.ts";
import { NodeRegistry } from "../../../../modules/ast/registry.ts";
import { findAttribute } from "../../../../runtime/attributes/get.ts";
import { setAttribute } from "../../../../runtime/attributes/set.ts";
import { instanceDict } from "../../../../runtime/attributes/storage.ts";
import { PyCode } from "../../../../runtime/calls/code.ts";
import { attributeName, methods, withoutMembers } from "../../../../runtime/define/methods.ts";
import type { NativeModule } from "../../../../runtime/define/native-module.ts";
import type { PyDict } from "../../../../runtime/dict.ts";
import { typeError } from "../../../../runtime/exceptions/errors.ts";
import { ValueErrorType } from "../../../../runtime/exceptions/hierarchy.ts";
import { collect } from "../../../../runtime/iteration.ts";
import type { Value } from "../../../../runtime/object.ts";
import { EMPTY_TUPLE, None, type PyTuple, tupleOf } from "../../../../runtime/values.ts";
import { SourceError } from "../../../../syntax/source-error.ts";
import { reword } from "../../wording.ts";
import { compileTree } from "../compiler/compile.ts";
import { type Options, withParsed } from "../execution/compile.ts";
import { FAMILIES } from "./grammar.ts";
import { readRoot } from "./read-statements.ts";
import { NodeWriter } from "./writer.ts";

function initialise(node: PyNode, { items }: PyTuple, keywords: PyDict): Value {
  const fields = collect(findAttribute(node.type, "_fields") ?? EMPTY_TUPLE);
  if (items.length > 0 && items.length !== fields.length) {
    const wanted = `${fields.length} positional argument${fields.length === 1 ? "" : "s"}`;
    throw typeError(`${node.type.displayName} constructor takes ${fields.length === 0 ? "" : "either 0 or "}${wanted}`);
  }
  for (const [index, value] of items.entries()) setAttribute(node, attributeName(fields[index]), value);
  keywords.forEach((key, value) => {
    setAttribute(node, attributeName(key), value);
  });
  return None;
}

const ownMethods = methods(NodeType, {
  __init__: { signature: "*args, **kwargs", call: initialise },
  __reduce__: {
    doc: "How to rebuild the node, for pickle and copy.",
    call: (node) => tupleOf([node.type, EMPTY_TUPLE, ...(node.type.hasDict ? [instanceDict(node)] : [])]),
  },
});

function makeClasses(): NodeRegistry {
  NodeType.module = "_ast";
  NodeType.hasDict = false;
  for (const table of [nodeMethods, ownMethods, withoutMembers(NodeType, "__match_args__", "__dict__")])
    table.install();
  reword([ValueErrorType, /^field '(\w+)' (is required for \w+)$/, "field $1 $2"]);
  const classes = new NodeRegistry();
  const common = { __module__: "_ast" };
  for (const [name, { place, fields = "", variants }] of Object.entries(FAMILIES)) {
    const attributes = variants && { _attributes: tupleOf(place === undefined ? [] : ["lineno", "col_offset"]) };
    const base = classes.add(name, NodeType, { fields: parseFields(fields), place }, { ...common, ...attributes });
    for (const [variant, text] of Object.entries(variants ?? {})) {
      classes.add(variant, base, { fields: parseFields(text), place }, common);
    }
  }
  return classes;
}

function ownClasses(): NodeRegistry {
  nodeRules.makeClasses = makeClasses;
  return nodeClasses();
}

export const astModule: NativeModule = {
  name: "_ast",
  doc: "The classes of syntax trees.",
  values: () => ({
    ...Object.fromEntries([...ownClasses().byName].map(([name, { type }]) => [name, type])),
    AST: NodeType,
    PyCF_ONLY_AST: CompileFlag.onlyTree,
    __version__: "82160",
  }),
};

export function parseToNodes(bytes: string, options: Options): Value {
  return withParsed(bytes, options, (parsed) => new NodeWriter(ownClasses(), parsed).write(parsed.tree));
}

/** Gives undefined for anything but a node. */
export function compileNodes(tree: Value, options: Options, wantsTree: boolean): Value | undefined {
  if (!(tree instanceof PyNode)) return undefined;
  if (wantsTree) return tree;
  const { filename, mode, futureFlags = 0 } = options;
  try {
    return new PyCode(compileTree(readRoot(tree, mode, futureFlags), warnerFor(filename, "")), filename, link);
  } catch (thrown) {
    throw thrown instanceof SourceError ? pythonError(thrown, filename, undefined) : thrown;
  }
}
