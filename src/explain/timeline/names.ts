/** The names that a frame or an object holds, without those that are only Python's own book-keeping. */
import { getOwn, ownNames, SlotsMember } from "../../runtime/attributes/storage.ts";
import type { PyFunction } from "../../runtime/calls/function.ts";
import { PyDict } from "../../runtime/dict.ts";
import { attempt } from "../../runtime/exceptions/catching.ts";
import { PyException } from "../../runtime/exceptions/exception.ts";
import { AttributeErrorType, BaseExceptionType } from "../../runtime/exceptions/hierarchy.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import { descriptorGet } from "../../runtime/special.ts";
import type { PyType } from "../../runtime/type.ts";
import { words } from "../../text/words.ts";
import type { Frame } from "../../tracing/frame.ts";
import { attributesOf, entriesOf } from "../../tracing/values/inspect.ts";

export type Named = readonly [name: string, value: Value];

const BOOK_KEEPING = words(
  "__name__ __doc__ __package__ __loader__ __spec__ __file__ __cached__ __builtins__ __annotations__ __module__ " +
    "__qualname__ __firstlineno__ __static_attributes__ __classcell__ __classdictcell__ __dict__ __weakref__ " +
    "__class__ __classdict__ __warningregistry__ __abstractmethods__ _abc_impl __orig_bases__ __parameters__ " +
    "__dataclass_params__ __dataclass_fields__ __match_args__",
);

function worthShowing(pairs: readonly (readonly [Value, Value | undefined])[]): Named[] {
  return pairs.flatMap(([name, value]): Named[] => {
    const isOwn = typeof name === "string" && !BOOK_KEEPING.has(name) && !name.startsWith(".");
    return isOwn && value !== undefined ? [[name, value]] : [];
  });
}

export function namesOfFrame(frame: Frame): Named[] {
  const { namespace } = frame.owner;
  if (namespace instanceof PyDict) return worthShowing(entriesOf(namespace, namespace.size));
  // A comprehension borrows the frame for its variables, which are gone by the next statement.
  const variables = [...frame.layout.variables.keys()].filter(({ owner }) => owner.frame === owner);
  const read = (variable: (typeof variables)[number]): Value | undefined =>
    frame.read({ name: variable.name, variable, isGlobal: false, reads: [], writes: [] });
  return worthShowing(variables.map((variable) => [variable.name, read(variable)]));
}

export function namesOfClass(type: PyType): Named[] {
  const pairs = ownNames(type).map((name) => [name, getOwn(type, String(name))] as const);
  return worthShowing(pairs.filter(([, value]) => !(value instanceof SlotsMember)));
}

/** What a function keeps between calls: its defaults, and the variables of the functions around it. */
export function namesOfFunction(routine: PyFunction): Named[] {
  const { variableNames, freeNames } = routine.code.unit;
  const defaults = variableNames.map((name, place) => [`${name} (default)`, routine.defaultOf(place)] as const);
  return worthShowing([...defaults, ...freeNames.map((name, place) => [name, routine.closure[place].value] as const)]);
}

function slotsOf(object: PyObject): Named[] {
  const members = object.type.mro.flatMap((type) => (type.isHeap ? [...type.attributes] : []));
  const read = (member: Value): Value | undefined =>
    member instanceof SlotsMember
      ? attempt(() => descriptorGet(member, object, object.type), AttributeErrorType)
      : undefined;
  return worthShowing(members.map(([name, member]) => [name, read(member)]));
}

export function namesOfInstance(object: PyObject): Named[] {
  // An instance of one of 2.7's old-style classes has the layout of an exception, since it may be raised.
  const isException = object instanceof PyException && object.type.isSubtypeOf(BaseExceptionType);
  const args: Named[] = isException ? [["args", object.args]] : [];
  return [...args, ...slotsOf(object), ...attributesOf(object)];
}
