/** Two names for one object, where a copy was meant. Both must then be used, as if they were different things. */

import type { PyObject } from "../../../runtime/object.ts";
import type { Arg, Assign, Expression, Node } from "../../../syntax/tree.ts";
import { sample } from "../../../tracing/events.ts";
import { quote } from "../../../tracing/quoting.ts";
import { onRelease } from "../../../tracing/release.ts";
import { bindingOf, parentOf, type Source, textOf } from "../../../tracing/source.ts";
import {
  calledName,
  enclosing,
  functionNameOf,
  functionOf,
  is,
  isInside,
  lastName,
  rootOf,
  statementOf,
  targetFor,
} from "../../../tracing/syntax.ts";
import { attributesOf, isInstance, isMutableContainer, type Maybe, partsOf } from "../../../tracing/values/inspect.ts";
import { shown } from "../../../tracing/values/show.ts";
import { argumentFor } from "../../flow/carrying.ts";
import type { Change } from "../../flow/changes.ts";
import type { Draft, Reporter } from "../rule.ts";
import { changeNode, describeChange, isCopyName, isPatternName, nounFor, type Sharing } from "./sharing.ts";

const DELIBERATE_NAME =
  /alias|same|shared|view|(^|_)ref(erence)?($|_)|handle|cursor|^(node|cur|curr|current|tail|ptr|active)$/i;
/** Names for another version of the same thing, which may be a copy or the next in a chain. */
const VERSION_NAME = /prev|new|next|best|result|remaining|temp|(updat|sort|order|shuffl|revers|filter|clean|rank)ed/i;

/** One run of an assignment that gave an object a second name. */
interface Alias {
  readonly object: PyObject;
  change?: Change;
  /** The names that have been looked at since the change. */
  readonly seen: Map<Expression, Node>;
}

function draftFor(
  cause: Assign,
  [name, original]: readonly Expression[],
  { object, change, seen }: Alias,
  surprised: Expression,
): Draft {
  const kind = nounFor(object);
  const copy = isInstance(object)
    ? `copy.copy(${textOf(original)})`
    : kind === "array"
      ? `${textOf(original)}.copy()`
      : `${kind}(${textOf(original)})`;
  const isNested = partsOf(object, 20).some(isMutableContainer);
  return {
    at: cause,
    label: `this makes a second name for the ${kind}, not a copy`,
    message: `${quote(cause)} copies nothing: ${quote(name)} and ${quote(original)} are the same ${kind}. So ${change ? describeChange(change) : "a change"} changed ${quote(surprised)} too, to ${shown(object)}.`,
    fix:
      cause.targets.length > 1
        ? `Give each name a ${kind} of its own, in separate assignments.`
        : `Copy it: ${quote(`${textOf(name)} = ${isNested ? `copy.deepcopy(${textOf(original)})` : copy}`)}.`,
    related: [
      [change && changeNode(change), "this changes both"],
      [seen.get(surprised), `${quote(surprised)} shows the change here`],
    ],
  };
}

/** A name that walks through a structure, is swapped with the other, or has its identity tested, is no failed copy. */
function isDeliberate(cause: Assign, names: readonly Expression[], sharing: Sharing): boolean {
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

/** Whether nothing but a copy could be wanted of the assignment, so that one surprise is proof enough. */
function isSurelyCopy(cause: Assign, [name, original]: readonly Expression[]): boolean {
  if ([name, original].some((each) => isCopyName(each) || /prev|new|next|best/i.test(lastName(each) ?? "")))
    return true;
  const writes = bindingOf(name)?.writes.filter((write) => parentOf(write)?.kind !== "AugAssign");
  const isNearby =
    original.kind === "Name" && bindingOf(original)?.writes.every((write) => functionOf(write) === functionOf(cause));
  return name.kind === "Name" && name.id.length > 3 && writes?.length === 1 && isNearby === true;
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
function isWorthWatching(object: Maybe, names: readonly Expression[]): object is PyObject {
  const isLinked = attributesOf(object).some(([name]) => /next|prev|left|right|parent|child/.test(name));
  return (
    isMutableContainer(object) ||
    (isInstance(object) && (names.some(isCopyName) || names.every(isAssignedOnce)) && !isLinked)
  );
}

function rootOfCall(node: Expression): Expression {
  return rootOf(node.kind === "Call" ? node.func : node);
}

function watchAssignment(cause: Assign, names: readonly Expression[], sharing: Sharing, reporter: Reporter): void {
  const isCopy = isSurelyCopy(cause, names);
  const loop = enclosing(cause, "For", "While");
  const isPattern =
    names.some(isCopyName) && !(loop && bindingOf(names[1])?.writes.some((write) => isInside(write, loop)));
  let alias: Alias | undefined;
  onRelease(() => {
    alias = undefined;
  });
  sample(cause, "finish", (frame) => {
    const object = frame.value(cause.value);
    const earlier = alias;
    // A template that is handed out again, with the last user's changes in it.
    if (
      isPattern &&
      earlier?.change &&
      earlier.object === object &&
      isThrough(earlier.change, names[0]) &&
      !isStore(names[1])
    )
      reporter.report(draftFor(cause, names, earlier, names[1]));
    const current = isWorthWatching(object, names) ? { object, seen: new Map() } : undefined;
    alias = current;
    if (current === undefined) return;
    const listener = (change: Change): void => {
      if (alias === current && !alias.change) alias.change = change;
    };
    for (const part of [current.object, ...partsOf(current.object, 20).filter(isMutableContainer)])
      sharing.listen(part, cause, listener);
  });
  for (const name of names) {
    for (const read of sharing.looksAt(name).filter((each) => !isInside(each, cause))) {
      sample(read, "value", (_frame, value) => {
        if (alias?.change === undefined || value !== alias.object) return;
        const { change, seen } = alias;
        seen.set(name, read);
        const surprised = names.find((each) => !isThrough(change, each)) ?? name;
        const isOneSided = name === surprised && names.some((each) => isThrough(change, each));
        const isLocalShorthand =
          !isCopy && names[1].kind === "Name" && bindingOf(names[1])?.isGlobal !== bindingOf(names[0])?.isGlobal;
        if (
          !isLocalShorthand &&
          !isStore(names[1]) &&
          (seen.size > 1 || (isCopy && isOneSided && (!isInstance(value) || names.some(isCopyName))))
        )
          reporter.report(draftFor(cause, names, alias, surprised));
      });
    }
  }
}

/** A table that is there to be filled in, by whatever name. */
function isStore(node: Node): boolean {
  return /cache|CACHE|memo|MEMO|regist|REGIST|^_?(POOL|STATE|STATS|COUNTERS|LOG)$/.test(lastName(node) ?? "");
}

function isThrough({ object }: Change, name: Expression): boolean {
  let part = object;
  while (part.kind === "Subscript" || (part.kind === "Attribute" && lastName(part) !== lastName(name)))
    part = part.value;
  return lastName(part) === lastName(name);
}

/** `kept = hand`, where `hand` is a parameter: the change shows when the caller next looks at its own argument. */
function watchParameter(
  cause: Assign,
  names: readonly Expression[],
  parameter: Arg,
  sharing: Sharing,
  reporter: Reporter,
): void {
  sharing.watchLooks();
  sample(cause, "finish", (frame) => {
    const object = frame.value(cause.value);
    const argument = isMutableContainer(object) ? argumentFor(parameter, frame, object)?.node : undefined;
    const call = argument && parentOf(argument);
    if (
      !isMutableContainer(object) ||
      argument?.kind !== "Name" ||
      call === undefined ||
      functionOf(argument) === functionOf(cause)
    )
      return;
    // A caller that drops the result, or puts it back under the same name, wants the change.
    if (parentOf(call)?.kind === "Expr" || lastName(targetFor(call)) === argument.id) return;
    sharing.listen(object, argument, (change) => {
      if (!isThrough(change, names[0])) return;
      sharing.awaitLook(object, (read) => {
        if (read === argument || bindingOf(read) !== bindingOf(argument)) return;
        reporter.report(draftFor(cause, names, { object, change, seen: new Map([[argument, read]]) }, argument));
      });
    });
  });
}

export function watchNames(source: Source, sharing: Sharing, reporter: Reporter): void {
  for (const cause of source.all("Assign")) {
    const names = [...cause.targets, cause.value].filter((node) => is(node, "Name", "Attribute")).slice(0, 2);
    // An object that is given to a method to keep is shared on purpose.
    const isKept =
      names[0]?.kind === "Attribute" &&
      bindingOf(cause.value)?.writes[0]?.kind === "Arg" &&
      functionOf(cause) !== undefined &&
      !isCopyName(names[0]);
    if (names.length < 2 || isKept || isDeliberate(cause, names, sharing)) continue;
    watchAssignment(cause, names, sharing, reporter);
    const [parameter] = bindingOf(cause.value)?.writes ?? [];
    if (
      parameter?.kind === "Arg" &&
      bindingOf(names[0])?.writes.filter((write) => parentOf(write)?.kind !== "AugAssign").length === 1
    )
      watchParameter(cause, names, parameter, sharing, reporter);
  }
}
