/** One container that several instances use as if each had its own. */
import type { PyObject, Value } from "../../../runtime/object.ts";
import { PyType } from "../../../runtime/type.ts";
import type { AnnAssign, Assign, Attribute, ClassDef, Name, Node } from "../../../syntax/tree.ts";
import { sample } from "../../../tracing/events.ts";
import { quote } from "../../../tracing/quoting.ts";
import { bindingOf, parentOf, type Source, textOf } from "../../../tracing/source.ts";
import { is, lastName } from "../../../tracing/syntax.ts";
import { isMutableContainer, type Maybe } from "../../../tracing/values/inspect.ts";
import { shown } from "../../../tracing/values/show.ts";
import { argumentFor } from "../../flow/arguments.ts";
import type { Change } from "../../flow/changes.ts";
import type { Draft, Reporter } from "../rule.ts";
import { changeNode, describeChange, isPatternName, nounFor, type Sharing } from "./sharing.ts";

const COMMON_NAME = /cache|memo|regist|instances|shared|pool|^_?all(_|$)|^[A-Z_]+$/;

const SHARED_NAME = /cache|memo|regist|shared|pool|log/i;

/** How the container came to be shared, as the opening of a finding. */
type Opening = Omit<Draft, "related">;

/**
 * Gives the function that is told of each such container. It is reported once a change made by one shows in another.
 */
function watchOwners(
  mention: Attribute,
  sharing: Sharing,
  reporter: Reporter,
): (object: PyObject, opening: Opening) => void {
  const changed = new WeakMap<PyObject, { owner: Value; change: Change; opening: Opening }>();
  for (const look of sharing.looksAt(mention).filter((node) => node.kind === "Attribute")) {
    sample(look, "value", (frame, value) => {
      const first = typeof value === "object" ? changed.get(value) : undefined;
      if (first === undefined || frame.value(look.value) === first.owner) return;
      const { opening, change } = first;
      const effect = `${describeChange(change)} changed it for one of them`;
      reporter.report({
        ...opening,
        message: `${opening.message} ${effect}, and ${quote(look)} of another is now ${shown(value)}.`,
        related: [
          [changeNode(change), "this changes it for every instance"],
          [look, "another instance sees the change"],
        ],
      });
    });
  }
  return (object, opening) =>
    sharing.listen(object, mention, (change, frame) => {
      const owner: Maybe = change.object.kind === "Attribute" ? frame.value(change.object.value) : undefined;
      if (owner !== undefined && !(owner instanceof PyType) && !changed.has(object))
        changed.set(object, { owner, change, opening });
    });
}

function watchClassAttribute(
  cls: ClassDef,
  cause: Assign | AnnAssign,
  target: Name,
  source: Source,
  sharing: Sharing,
  reporter: Reporter,
): void {
  const mentions = source.all("Attribute").filter(({ attr }) => attr === target.id);
  // Whoever reaches it through the class knows that it belongs to the class.
  const isThroughClass = ({ value }: Attribute): boolean =>
    [cls.name, "cls", "__class__"].includes(lastName(value) ?? "");
  if (mentions.length === 0 || mentions.some(isThroughClass)) return;
  const share = watchOwners(mentions[0], sharing, reporter);
  sample(target, "store", (_frame, object) => {
    if (!isMutableContainer(object)) return;
    share(object, {
      at: cause,
      label: `this one ${nounFor(object)} belongs to the class`,
      message: `${quote(target)} is made once, in the body of ${quote(cls.name)}, so all its instances share it.`,
      fix: `Make it in \`__init__\`: ${quote(`self.${target.id} = ${textOf(cause.value ?? target)}`)}.`,
    });
  });
}

/**
 * `self.items = items`. Handing over a container is usually meant to share it, unless it is a pattern to start from.
 */
function watchKeeping(cause: Assign, target: Attribute, sharing: Sharing, reporter: Reporter): void {
  const [parameter] = bindingOf(cause.value)?.writes ?? [];
  const share = watchOwners(target, sharing, reporter);
  sample(target, "store", (frame, object) => {
    if (!isMutableContainer(object)) return;
    const given: Node | undefined =
      parameter?.kind === "Arg" ? argumentFor(parameter, frame, object)?.node : cause.value;
    if (given === undefined || !isPatternName(given) || SHARED_NAME.test(`${textOf(given)} ${target.attr}`)) return;
    const noun = nounFor(object);
    share(object, {
      at: cause,
      label: `this keeps the ${noun} itself, not a copy`,
      message: `${quote(cause)} copies nothing, so all the instances that are given ${quote(given)} share that one ${noun}.`,
      fix: `Copy it: ${quote(`${textOf(target)} = ${textOf(cause.value)}.copy()`)}.`,
    });
  });
}

export function watchInstances(source: Source, sharing: Sharing, reporter: Reporter): void {
  for (const cause of source.all("Assign", "AnnAssign")) {
    const [cls, target] = [parentOf(cause), cause.kind === "Assign" ? cause.targets[0] : cause.target];
    if (is(cls, "ClassDef") && target.kind === "Name" && !COMMON_NAME.test(target.id))
      watchClassAttribute(cls, cause, target, source, sharing, reporter);
    else if (cause.kind === "Assign" && target.kind === "Attribute" && is(cause.value, "Name", "Attribute"))
      watchKeeping(cause, target, sharing, reporter);
  }
}
