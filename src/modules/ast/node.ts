/** `ast.AST`, the base of the node classes. */
import { findAttribute, getAttribute } from "../../runtime/attributes/get.ts";
import { setAttribute } from "../../runtime/attributes/set.ts";
import { instanceDict } from "../../runtime/attributes/storage.ts";
import { str } from "../../runtime/conversions.ts";
import { methods } from "../../runtime/define/methods.ts";
import { PyDict } from "../../runtime/dict.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { DeprecationWarningType } from "../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import { collect } from "../../runtime/iteration.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { contains } from "../../runtime/operators/items.ts";
import { classFor, nativeType } from "../../runtime/type.ts";
import { EMPTY_TUPLE, None, PyList, type PyTuple, tupleOf } from "../../runtime/values.ts";
import { PyGenericAlias, PyUnion } from "../../types/alias/layouts.ts";
import { nativeDict } from "../../types/object/instance-dict.ts";

export class PyNode extends PyObject {
  declare readonly isNode: true;
}
export const NodeType = nativeType("AST", PyNode, { module: "ast", hasDict: true });

/** What a field of each type is when the constructor is not given it, where that is one shared node. */
export const impliedNodes = new Map<Value, Value>();

const FUTURE_ERROR = "This will become an error in Python 3.15.";

function deprecate(message: string): void {
  interpreter.services.warn(DeprecationWarningType, message);
}

function fillMissing(node: PyNode, names: Iterable<string>): void {
  const title = node.type.displayName;
  const types = findAttribute(node.type, "_field_types");
  if (!(types instanceof PyDict)) return;
  for (const name of names) {
    const type = types.get(name);
    if (type === undefined) deprecate(`Field '${name}' is missing from ${title}._field_types. ${FUTURE_ERROR}`);
    else if (!(type instanceof PyUnion)) {
      const implied = type instanceof PyGenericAlias ? new PyList([]) : impliedNodes.get(type);
      if (implied !== undefined) setAttribute(node, name, implied);
      else deprecate(`${title}.__init__ missing 1 required positional argument: '${name}'. ${FUTURE_ERROR}`);
    }
  }
}

function initialise(node: PyNode, { items }: PyTuple, keywords: PyDict): Value {
  const title = node.type.displayName;
  const fields = collect(getAttribute(node.type, "_fields")).map(str);
  if (items.length > fields.length) {
    const most = fields.length === 1 ? "1 positional argument" : `${fields.length} positional arguments`;
    throw typeError(`${node.type.name} constructor takes ${fields.length === 0 ? "" : "at most "}${most}`);
  }
  for (const [index, value] of items.entries()) setAttribute(node, fields[index], value);
  const missing = new Set(fields.slice(items.length));
  keywords.forEach((key, value) => {
    const name = str(key);
    if (fields.includes(name)) {
      if (!missing.delete(name)) throw typeError(`${title} got multiple values for argument '${name}'`);
    } else if (!contains(getAttribute(node.type, "_attributes"), name)) {
      deprecate(
        `${title}.__init__ got an unexpected keyword argument '${name}'. ` +
          "Support for arbitrary keyword arguments is deprecated and will be removed in Python 3.15.",
      );
    }
    setAttribute(node, name, value);
  });
  fillMissing(node, missing);
  return None;
}

/** The constructor is given a placeholder for each field, so that it does not warn. The state then replaces them. */
function reduce(node: PyNode): Value {
  const state = instanceDict(node);
  const fields = collect(findAttribute(node.type, "_fields") ?? EMPTY_TUPLE);
  const firstMissing = fields.findIndex((name) => state.get(name) === undefined);
  const present = firstMissing < 0 ? fields : fields.slice(0, firstMissing);
  return tupleOf([node.type, tupleOf(present.map(() => None)), state]);
}

export const nodeMethods = methods(NodeType, () => ({
  __new__: { signature: "*args, **kwargs", create: (cls) => new (classFor(cls, PyNode))() },
  __init__: { signature: "*args, **kwargs", call: initialise },
  __reduce__: { doc: "How to rebuild the node, for pickle and copy.", call: reduce },
  __dict__: nativeDict,
  _fields: { value: EMPTY_TUPLE },
  __match_args__: { value: EMPTY_TUPLE },
  _attributes: { value: EMPTY_TUPLE },
}));
