/** Two names for one object, where a copy was meant. Both must then be used, as if they were different things. */

import type { PyObject } from "../../../runtime/object.ts";
import type { Arg, Assign, Expression, Node } from "../../../syntax/tree.ts";
import { sample } from "../../../tracing/events.ts";
import { quote } from "../../../tracing/quoting.ts";
import { perishable } from "../../../tracing/release.ts";
import { bindingOf, parentOf, type Source, textOf } from "../../../tracing/source.ts";
import { functionOf, is, isInside, lastName, targetFor } from "../../../tracing/syntax.ts";
import { isInstance, isMutableContainer } from "../../../tracing/values/inspect.ts";
import { shown } from "../../../tracing/values/show.ts";
import { argumentFor } from "../../flow/arguments.ts";
import type { Change } from "../../flow/changes.ts";
import type { Draft, Reporter } from "../rule.ts";
import { isBoundOnce, isDeliberate, isFromPattern, isStore, isSurelyCopy, isWorthWatching } from "./intent.ts";
import {
  changeNode,
  copyText,
  describeChange,
  isCopyName,
  nounFor,
  type Sharing,
  withInnerContainers,
} from "./sharing.ts";

/** One run of an assignment that gave an object a second name. */
interface Alias {
  readonly object: PyObject;
  change?: Change;
  /** The names that have been looked at since the change. */
  readonly seen: Map<Expression, Node>;
}

function fixFor(cause: Assign, [name, original]: readonly Expression[], object: PyObject): string {
  if (cause.targets.length > 1) return `Give each name a ${nounFor(object)} of its own, in separate assignments.`;
  const text = textOf(original);
  const shallow = isInstance(object) ? `copy.copy(${text})` : copyText(object, text);
  const isNested = withInnerContainers(object).length > 1;
  return `Copy it: ${quote(`${textOf(name)} = ${isNested ? `copy.deepcopy(${text})` : shallow}`)}.`;
}

function draftFor(cause: Assign, names: readonly Expression[], alias: Alias, surprised: Expression): Draft {
  const { object, change, seen } = alias;
  const noun = nounFor(object);
  return {
    at: cause,
    label: `this makes a second name for the ${noun}, not a copy`,
    message:
      `${quote(cause)} copies nothing: ${names.map(quote).join(" and ")} are the same ${noun}. ` +
      `So ${change ? describeChange(change) : "a change"} changed ${quote(surprised)} too, to ${shown(object)}.`,
    fix: fixFor(cause, names, object),
    related: [
      [change && changeNode(change), "this changes both"],
      [seen.get(surprised), `${quote(surprised)} shows the change here`],
    ],
  };
}

/** Whether the looks so far show that the two names were taken for two objects. */
function isSurprise(
  cause: Assign,
  names: readonly Expression[],
  { object, seen }: Alias,
  isOneSided: boolean,
): boolean {
  const [name, original] = names;
  const isCopy = isSurelyCopy(cause, names);
  const isLocalShorthand = original.kind === "Name" && bindingOf(original)?.isGlobal !== bindingOf(name)?.isGlobal;
  if ((isLocalShorthand && !isCopy) || isStore(original)) return false;
  return seen.size > 1 || (isCopy && isOneSided && (!isInstance(object) || names.some(isCopyName)));
}

function watchAssignment(cause: Assign, names: readonly Expression[], sharing: Sharing, reporter: Reporter): void {
  const isPattern = isFromPattern(cause, names);
  const latest = perishable<Alias | undefined>(() => undefined);
  sample(cause, "finish", (frame) => {
    const object = frame.value(cause.value);
    const earlier = latest.held;
    // A pattern that is handed out again, with the last user's changes in it.
    if (isPattern && earlier?.change && earlier.object === object && isThrough(earlier.change, names[0]))
      reporter.report(draftFor(cause, names, earlier, names[1]));
    const alias: Alias | undefined = isWorthWatching(object, names) ? { object, seen: new Map() } : undefined;
    latest.held = alias;
    if (alias === undefined) return;
    const listener = (change: Change): void => {
      if (latest.held === alias) alias.change ??= change;
    };
    for (const part of withInnerContainers(alias.object)) sharing.listen(part, cause, listener);
  });
  for (const name of names) {
    for (const read of sharing.looksAt(name).filter((each) => !isInside(each, cause))) {
      sample(read, "value", (_frame, value) => {
        const alias = latest.held;
        if (alias?.change === undefined || value !== alias.object) return;
        const { change, seen } = alias;
        seen.set(name, read);
        const surprised = names.find((each) => !isThrough(change, each)) ?? name;
        const isOneSided = name === surprised && names.some((each) => isThrough(change, each));
        if (isSurprise(cause, names, alias, isOneSided)) reporter.report(draftFor(cause, names, alias, surprised));
      });
    }
  }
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
    if (!isMutableContainer(object)) return;
    const argument = argumentFor(parameter, frame, object)?.node;
    const call = argument && parentOf(argument);
    if (argument?.kind !== "Name" || call === undefined || functionOf(argument) === functionOf(cause)) return;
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
    if (parameter?.kind === "Arg" && isBoundOnce(names[0])) watchParameter(cause, names, parameter, sharing, reporter);
  }
}
