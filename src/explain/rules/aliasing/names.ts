/** Two names for one object, where a copy was meant. Both must then be used, as if they were different things. */
import type { PyObject } from "../../../runtime/object.ts";
import type { Assign, Expression, Node } from "../../../syntax/tree.ts";
import type { Change } from "../../flow/changes.ts";
import { calledName, enclosing, functionOf, is, isInside, lastName, quote, rootOf, statementOf } from "../../syntax.ts";
import { sample } from "../../tracing/events.ts";
import { bindingOf, parentOf, type Source, textOf } from "../../tracing/source.ts";
import { isInstance, isMutableContainer, kindOf, partsOf } from "../../values/inspect.ts";
import { shown } from "../../values/show.ts";
import type { Draft, Reporter } from "../rule.ts";
import { changeNode, describeChange, looksAt, type Sharing } from "./sharing.ts";

const DELIBERATE_NAME =
  /alias|same|shared|view|(^|_)ref(erence)?($|_)|handle|cursor|^(node|cur|curr|current|tail|ptr|active)$/i;
const COPY_NAME = /copy|backup|old|orig|before|prev|saved|snapshot|initial|default|template|base|new|next|best/i;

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
  const kind = kindOf(object).replace(/^an? /, "");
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
function isDeliberate(cause: Assign, names: readonly Expression[], source: Source): boolean {
  const [name, original] = names;
  const isIdentityTest = (read: Node): boolean => {
    const parent = parentOf(read);
    return (
      calledName(parent) === "id" ||
      (parent?.kind === "Compare" && parent.ops[0].startsWith("is") && parent.comparators[0].kind !== "Constant")
    );
  };
  const isWalk = (write: Node): boolean => {
    const statement = statementOf(write);
    return (
      statement !== cause &&
      statement?.kind === "Assign" &&
      statement.value.kind !== "Name" &&
      textOf(rootOfCall(statement.value)) === textOf(name)
    );
  };
  const isShorthand = original.kind === "Attribute" && name.kind === "Name" && !COPY_NAME.test(name.id);
  if (isShorthand || DELIBERATE_NAME.test(lastName(name) ?? "")) return true;
  return (
    (bindingOf(name)?.writes.some(isWalk) ?? false) || names.some((each) => looksAt(each, source).some(isIdentityTest))
  );
}

function rootOfCall(node: Expression): Expression {
  return rootOf(node.kind === "Call" ? node.func : node);
}

function watchAssignment(
  cause: Assign,
  names: readonly Expression[],
  source: Source,
  sharing: Sharing,
  reporter: Reporter,
): void {
  const isCopyName = names.some((name) => COPY_NAME.test(lastName(name) ?? ""));
  const loop = enclosing(cause, "For", "While");
  let alias: Alias | undefined;
  sample(cause, "finish", (frame) => {
    const object = frame.value(cause.value);
    const earlier = alias;
    // A template that is handed out again, with the last user's changes in it.
    if (
      earlier?.change &&
      earlier.object === object &&
      isThrough(earlier.change, names[0]) &&
      (isCopyName || /^[A-Z_]+$/.test(lastName(names[1]) ?? "")) &&
      !(loop && bindingOf(names[1])?.writes.some((write) => isInside(write, loop)))
    ) {
      reporter.report(draftFor(cause, names, earlier, names[1]));
    }
    const current =
      isMutableContainer(object) || (isInstance(object) && isCopyName) ? { object, seen: new Map() } : undefined;
    alias = current;
    if (current === undefined) return;
    const listener = (change: Change): void => {
      if (alias === current && !alias.change) alias.change = change;
    };
    for (const part of [current.object, ...partsOf(current.object, 20).filter(isMutableContainer)])
      sharing.listen(part, cause, listener);
  });
  for (const name of names) {
    for (const read of looksAt(name, source).filter((each) => !isInside(each, cause))) {
      sample(read, "value", (_frame, value) => {
        if (alias?.change === undefined || value !== alias.object) return;
        const { change, seen } = alias;
        seen.set(name, read);
        const surprised = names.find((each) => !isThrough(change, each)) ?? name;
        const isEvident =
          seen.size > 1 || (isCopyName && name === surprised && names.some((each) => isThrough(change, each)));
        if (isEvident) reporter.report(draftFor(cause, names, alias, surprised));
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

export function watchNames(source: Source, sharing: Sharing, reporter: Reporter): void {
  for (const cause of source.all("Assign")) {
    const names = [...cause.targets, cause.value].filter((node) => is(node, "Name", "Attribute")).slice(0, 2);
    // An object that is given to a method to keep is shared on purpose.
    const isKept =
      names[0]?.kind === "Attribute" &&
      bindingOf(cause.value)?.writes[0]?.kind === "Arg" &&
      functionOf(cause) !== undefined &&
      !COPY_NAME.test(names[0].attr);
    if (names.length === 2 && !isKept && !isDeliberate(cause, names, source))
      watchAssignment(cause, names, source, sharing, reporter);
  }
}
