/** Replaces the rules of the shared object model with 2.7's. */

import { support } from "../../../execution/support.ts";
import { absenceWording, missingAttribute } from "../../../runtime/attributes/missing.ts";
import { ownNames } from "../../../runtime/attributes/storage.ts";
import { callErrors } from "../../../runtime/calls/bind.ts";
import { functionRules } from "../../../runtime/calls/function.ts";
import { resultRules } from "../../../runtime/conversions.ts";
import { builtinWording } from "../../../runtime/define/builtin.ts";
import { attempt, chaining, currentDepth } from "../../../runtime/exceptions/catching.ts";
import { attributeError, nativeErrors, typeError } from "../../../runtime/exceptions/errors.ts";
import type { PyException } from "../../../runtime/exceptions/exception.ts";
import { AttributeErrorType, TypeErrorType } from "../../../runtime/exceptions/hierarchy.ts";
import { thread } from "../../../runtime/frames.ts";
import { MAX_NATIVE_DEPTH, nestingRules } from "../../../runtime/limits.ts";
import type { Value } from "../../../runtime/object.ts";
import { itemRules } from "../../../runtime/operators/items.ts";
import { truthRules } from "../../../runtime/operators/slots.ts";
import { MethodType } from "../../../runtime/special.ts";
import { specialNames } from "../../../runtime/special-names.ts";
import { PyType, TypeType } from "../../../runtime/type.ts";
import { IntType, intValue, StrType, TupleType, typeName, typeOf } from "../../../runtime/values.ts";
import { ClassMethodType, StaticMethodType } from "../../../runtime/wrappers.ts";
import { systemErrors } from "../../../types/exception/os-error.ts";
import { generatorRules } from "../../../types/generator/resumable.ts";
import { instantiation } from "../../../types/object/object.ts";
import { hintRules } from "../../../types/sequence/collect.ts";
import { superRules } from "../../../types/super/super.ts";
import { slotRules } from "../../../types/type/layout.ts";
import { toCLong } from "../arguments/integers.ts";
import { LongType } from "../numbers/long.ts";
import { reword, rewordedError } from "../wording.ts";
import { diagnoseCall, wrongCount } from "./call-errors.ts";
import { systemError } from "./exceptions/environment.ts";
import { arrangeHierarchy } from "./exceptions/hierarchy.ts";
import { isInstance } from "./instance-checks.ts";
import { UnboundMethod } from "./methods.ts";
import { checkExcessForNew } from "./object.ts";
import { isOldClass, isOldInstance } from "./old-classes.ts";
import { objectRewordings } from "./rewordings.ts";
import { isNewClass } from "./type.ts";

function subjectOf(object: Value): string {
  if (isOldInstance(object)) return `${object.type.name} instance`;
  if (isOldClass(object)) return `class ${object.name}`;
  return object instanceof PyType ? `type object '${object.displayName}'` : `'${typeName(object)}' object`;
}

function truthFromOther(result: Value): boolean {
  if (typeOf(result) === IntType) return result !== 0;
  throw typeError(`__nonzero__ should return bool or int, returned ${typeName(result)}`);
}

function refuseSubscript(container: Value, key: Value): never {
  const type = typeOf(container);
  const isSequenceLike = type.isHeap || type.lookup("__len__") !== undefined;
  const isIndex = typeOf(key).lookup("__index__") !== undefined;
  const complaint = isSequenceLike && isIndex ? "does not support indexing" : "has no attribute '__getitem__'";
  throw typeError(`'${type.displayName}' object ${complaint}`);
}

/** A new-style instance that has never had an attribute has no dict yet, and is named in the message. */
function nothingToDelete(object: Value, name: string): PyException {
  const isBare = typeof object === "object" && object.dict === undefined && ownNames(object).length === 0;
  return isBare || isOldInstance(object) ? missingAttribute(object, name) : attributeError(name);
}

function prepareErrors(): void {
  nativeErrors.make = rewordedError;
  systemErrors.make = systemError;
  chaining.isOn = false;
  callErrors.diagnose = diagnoseCall;
  builtinWording.wrongCount = wrongCount;
  absenceWording.subject = subjectOf;
  absenceWording.unsetMember = (_object, name) => attributeError(name);
  absenceWording.nothingToDelete = nothingToDelete;
  itemRules.getWithoutMethod = refuseSubscript;
  arrangeHierarchy();
  reword(...objectRewordings());
}

export function prepare(): void {
  support.isInstance = isInstance;
  specialNames.next = "next";
  specialNames.truth = "__nonzero__";
  resultRules.length = resultRules.hash = (result) => intValue(result) ?? toCLong(result);
  nestingRules.limit = () => Math.min(thread.recursionLimit - currentDepth(), MAX_NATIVE_DEPTH);
  truthRules.fromOther = truthFromOther;
  functionRules.readFromClass = (target, owner) => new UnboundMethod(target, owner);
  hintRules.tolerate = (ask) => attempt(() => attempt(ask, TypeErrorType), AttributeErrorType);
  hintRules.declines = (hint) => intValue(hint) === undefined;
  generatorRules.stopEnds = true;
  superRules.accepts = isNewClass;
  instantiation.checkExcess = checkExcessForNew;
  instantiation.describeAbstract = (names) => `with abstract methods ${names.join(", ")}`;
  slotRules.variableSized = [LongType, StrType, TupleType, TypeType];
  slotRules.yieldsToClassVariable = true;
  MethodType.name = MethodType.qualifiedName = "instancemethod";
  ClassMethodType.hasDict = StaticMethodType.hasDict = false;
  prepareErrors();
}
