/** Exception groups. */
import { callMethod, findAttribute } from "../../runtime/attributes/get.ts";
import { setAttribute } from "../../runtime/attributes/set.ts";
import { isTrue, str } from "../../runtime/conversions.ts";
import { methods } from "../../runtime/define/methods.ts";
import { PyDict } from "../../runtime/dict.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { PyException } from "../../runtime/exceptions/exception.ts";
import {
  BaseExceptionGroupType,
  BaseExceptionType,
  ExceptionType,
  exceptionClass,
} from "../../runtime/exceptions/hierarchy.ts";
import { collect } from "../../runtime/iteration.ts";
import { enterNested, leaveNested } from "../../runtime/limits.ts";
import type { Value } from "../../runtime/object.ts";
import { callee, isCallable } from "../../runtime/special.ts";
import { PyType } from "../../runtime/type.ts";
import { hasType, None, PyList, PyTuple, typeOf } from "../../runtime/values.ts";
import { classGetItem } from "../alias/generic-alias.ts";
import { readOnly } from "../object/arguments.ts";
import { textArgument } from "../str/arguments.ts";
import { linearise } from "../type/mro.ts";
import { initialiser, newException } from "./base.ts";

/** The one built-in class with two bases. */
export const ExceptionGroupType = exceptionClass(
  "ExceptionGroup",
  BaseExceptionGroupType,
  "A group in which every exception is an Exception.",
);
ExceptionGroupType.bases = [BaseExceptionGroupType, ExceptionType];
ExceptionGroupType.mro = linearise(ExceptionGroupType);
ExceptionGroupType.hasWeakReferences = true;
ExceptionType.subclasses.push(ExceptionGroupType);

export function isGroup(value: Value): boolean {
  return hasType(value, BaseExceptionGroupType);
}

export function membersOf(group: PyException): PyException[] {
  const members = group.fields?.exceptions;
  return members instanceof PyTuple ? members.items.filter((member) => member instanceof PyException) : [];
}

function isSequence(value: Value): boolean {
  return !(value instanceof PyDict) && typeOf(value).lookup("__getitem__") !== undefined;
}

function checkedMembers(sequence: Value): PyTuple {
  if (!isSequence(sequence)) throw typeError("second argument (exceptions) must be a sequence");
  const members = collect(sequence);
  if (members.length === 0) throw valueError("second argument (exceptions) must be a non-empty sequence");
  const stray = members.findIndex((member) => !(member instanceof PyException));
  if (stray >= 0) throw valueError(`Item ${stray} of second argument (exceptions) is not an exception`);
  return new PyTuple(members);
}

function classForMembers(cls: PyType, members: PyTuple): PyType {
  if (members.items.every((member) => hasType(member, ExceptionType))) {
    return cls === BaseExceptionGroupType ? ExceptionGroupType : cls;
  }
  if (!cls.isSubtypeOf(ExceptionType)) return cls;
  throw typeError(
    `Cannot nest BaseExceptions in ${cls === ExceptionGroupType ? "an ExceptionGroup" : `'${cls.displayName}'`}`,
  );
}

export function createGroup(cls: PyType, args: PyTuple): PyException {
  const { length } = args.items;
  if (length !== 2) throw typeError(`BaseExceptionGroup.__new__() takes exactly 2 arguments (${length} given)`);
  const [message, sequence] = args.items;
  textArgument(message, "BaseExceptionGroup.__new__() argument 1");
  const exceptions = checkedMembers(sequence);
  const group = newException(classForMembers(cls, exceptions), args);
  group.fields = { message, exceptions };
  return group;
}

/** A group like the original, but with other members. */
function regroup(original: PyException, members: PyException[]): PyException | undefined {
  if (members.length === 0) return undefined;
  const group = callMethod(original, "derive", new PyList(members));
  if (!(group instanceof PyException && isGroup(group))) {
    throw typeError("derive must return an instance of BaseExceptionGroup");
  }
  group.traceback = original.traceback ?? group.traceback;
  group.context = original.context;
  group.cause = original.cause;
  group.suppressContext = true;
  const notes = findAttribute(original, "__notes__");
  if (notes !== undefined && isSequence(notes)) setAttribute(group, "__notes__", new PyList(collect(notes)));
  return group;
}

type Test = (error: PyException) => boolean;
type Parts = { readonly match?: PyException; readonly rest?: PyException };

export function splitGroup(error: PyException, test: Test, wantsRest: boolean): Parts {
  if (test(error)) return { match: error };
  if (!isGroup(error)) return { rest: error };
  enterNested("in exceptiongroup_split_recursive");
  try {
    const parts = membersOf(error).map((member) => splitGroup(member, test, wantsRest));
    const gather = (side: keyof Parts): PyException | undefined =>
      regroup(
        error,
        parts.flatMap((part) => part[side] ?? []),
      );
    return { match: gather("match"), rest: wantsRest ? gather("rest") : undefined };
  } finally {
    leaveNested();
  }
}

/** The classes that an `except` clause would catch, or undefined if it names anything else. */
export function exceptionClassesIn(classInfo: Value): readonly PyType[] | undefined {
  const listed = classInfo instanceof PyTuple ? classInfo.items : [classInfo];
  const classes = listed.filter((item) => item instanceof PyType).filter((cls) => cls.isSubtypeOf(BaseExceptionType));
  return classes.length === listed.length ? classes : undefined;
}

function testFor(condition: Value): Test {
  if (isCallable(condition) && !(condition instanceof PyType)) return (error) => isTrue(callee(condition).call(error));
  const classes = exceptionClassesIn(condition);
  if (classes !== undefined) return (error) => classes.some((cls) => hasType(error, cls));
  throw typeError("expected an exception type, a tuple of exception types, or a callable (other than a class)");
}

export const groupMethods = methods(BaseExceptionGroupType, () => ({
  __new__: { signature: "*args, **kwargs", create: createGroup },
  __str__: {
    call(group) {
      const { length } = membersOf(group);
      return `${str(group.fields?.message ?? None)} (${length} sub-exception${length > 1 ? "s" : ""})`;
    },
  },
  __init__: initialiser(),
  __class_getitem__: classGetItem,
  derive: {
    signature: "excs, /",
    doc: "A group with the same message and other exceptions.",
    call: (group, members) =>
      createGroup(BaseExceptionGroupType, new PyTuple([group.fields?.message ?? None, members])),
  },
  split: {
    signature: "condition, /",
    doc: "The part of the group that meets a condition, and the rest. An empty part is None.",
    call(group, condition) {
      const { match, rest } = splitGroup(group, testFor(condition), true);
      return new PyTuple([match ?? None, rest ?? None]);
    },
  },
  subgroup: {
    signature: "condition, /",
    doc: "The part of the group that meets a condition, or None.",
    call: (group, condition) => splitGroup(group, testFor(condition), false).match ?? None,
  },
  message: readOnly((group) => group.fields?.message ?? None),
  exceptions: readOnly((group) => group.fields?.exceptions ?? None),
}));
