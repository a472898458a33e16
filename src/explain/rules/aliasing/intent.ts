/** Whether the author of `name = original` wanted a copy, going by the names and by how they are used. */
import type { PyObject } from "../../../runtime/object.ts";
import type { Assign, Expression, Node } from "../../../syntax/tree.ts";
import { bindingOf, parentOf, textOf } from "../../../tracing/source.ts";
import {
  calledName,
  enclosing,
  functionNameOf,
  functionOf,
  isInside,
  lastName,
  rootOf,
  statementOf,
} from "../../../tracing/syntax.ts";
import { attributesOf, isInstance, isMutableContainer, type Maybe } from "../../../tracing/values/inspect.ts";
import { isCopyName, isPatternName, type Sharing } from "./sharing.ts";

const DELIBERATE_NAME =
  /alias|same|shared|view|(^|_)ref(erence)?($|_)|handle|cursor|^(node|cur|curr|current|tail|ptr|active)$/i;

/** Names for another version of the same thing, which may be a copy or the next in a chain. */
const VERSION_NAME = /prev|new|next|best|result|remaining|temp|(updat|sort|order|shuffl|revers|filter|clean|rank)ed/i;

function rootOfCall(node: Expression): Expression {
  return rootOf(node.kind === "Call" ? node.func : node);
}

/** A name that walks through a structure, is swapped with the other, or has its identity tested, is no failed copy. */
export function isDeliberate(cause: Assign, names: readonly Expression[], sharing: Sharing): boolean {
  const [name, original] = names;
  const isIdentityTest = (read: Node): boolean => {
    const parent = parentOf(read);
    return (
      calledName(parent) === "id" ||
      (parent?.kind === "Compare" && parent.ops[0].startsWith("is") && parent.comparators[0].kind !== "Constant")
    );
  };
  const isOtherUse = (write: Node): boolean => {
    const statement = statementOf(write);
    if (statement === cause || statement?.kind !== "Assign") return false;
    const { value } = statement;
    const isChoice =
      value.kind === "Name" &&
      textOf(value) !== textOf(original) &&
      [statement, cause].every((each) => parentOf(each)?.kind === "If");
    return isChoice || (value.kind !== "Name" && textOf(rootOfCall(value)) === textOf(name));
  };
  const isShorthand =
    original.kind === "Attribute" &&
    name.kind === "Name" &&
    !isCopyName(name) &&
    !isPatternName(original) &&
    !VERSION_NAME.test(name.id);
  const isHandedOver =
    name.kind === "Attribute" &&
    original.kind === "Attribute" &&
    name.attr === original.attr &&
    !/copy|clone|dup|snapshot/.test(functionNameOf(cause) ?? "");
  if (isShorthand || isHandedOver || DELIBERATE_NAME.test(lastName(name) ?? "")) return true;
  return (
    (bindingOf(name)?.writes.some(isOtherUse) ?? false) ||
    names.some((each) => sharing.looksAt(each).some(isIdentityTest))
  );
}

/** An augmented assignment does not count, since it keeps the object. */
export function isBoundOnce(name: Expression): boolean {
  return bindingOf(name)?.writes.filter((write) => parentOf(write)?.kind !== "AugAssign").length === 1;
}

/** Whether nothing but a copy could be wanted of the assignment, so that one surprise is proof enough. */
export function isSurelyCopy(cause: Assign, [name, original]: readonly Expression[]): boolean {
  if ([name, original].some((each) => isCopyName(each) || /prev|new|next|best/i.test(lastName(each) ?? "")))
    return true;

  const isNearby =
    original.kind === "Name" && bindingOf(original)?.writes.every((write) => functionOf(write) === functionOf(cause));
  return name.kind === "Name" && name.id.length > 3 && isBoundOnce(name) && isNearby === true;
}

function isAssignedOnce(name: Expression): boolean {
  const writes = bindingOf(name)?.writes;
  return (
    writes?.length === 1 &&
    parentOf(writes[0])?.kind === "Assign" &&
    enclosing(writes[0], "For", "While", "If") === undefined
  );
}

/** Objects are linked and picked out by assignment all the time, so it takes more to mark one as a failed copy. */
export function isWorthWatching(object: Maybe, names: readonly Expression[]): object is PyObject {
  const isLinked = attributesOf(object).some(([name]) => /next|prev|left|right|parent|child/.test(name));
  return (
    isMutableContainer(object) ||
    (isInstance(object) && (names.some(isCopyName) || names.every(isAssignedOnce)) && !isLinked)
  );
}

/** A table that is there to be filled in, by whatever name. */
export function isStore(node: Node): boolean {
  return /cache|CACHE|memo|MEMO|regist|REGIST|^_?(POOL|STATE|STATS|COUNTERS|LOG)$/.test(lastName(node) ?? "");
}

/** Whether the assignment hands out one object again and again, which is meant to stay as it is. */
export function isFromPattern(cause: Assign, names: readonly Expression[]): boolean {
  const loop = enclosing(cause, "For", "While");
  const isRenewed = loop !== undefined && bindingOf(names[1])?.writes.some((write) => isInside(write, loop));
  return names.some(isCopyName) && !isRenewed && !isStore(names[1]);
}
