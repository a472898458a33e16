/** A container that is made once, in the body of a class, and then changed as if each instance had its own. */
import type { Value } from "../../../runtime/object.ts";
import { PyType } from "../../../runtime/type.ts";
import type { AnnAssign, Assign, ClassDef, Name } from "../../../syntax/tree.ts";
import type { Change } from "../../flow/changes.ts";
import { is, lastName, quote } from "../../syntax.ts";
import { sample } from "../../tracing/events.ts";
import { parentOf, type Source, textOf } from "../../tracing/source.ts";
import { isMutableContainer, kindOf } from "../../values/inspect.ts";
import { shown } from "../../values/show.ts";
import type { Reporter } from "../rule.ts";
import { changeNode, describeChange, looksAt, type Sharing } from "./sharing.ts";

const COMMON_NAME = /cache|memo|registry|instances|shared|pool|^_?all(_|$)|^[A-Z_]+$/;

function watchAttribute(
  cls: ClassDef,
  cause: Assign | AnnAssign,
  target: Name,
  source: Source,
  sharing: Sharing,
  reporter: Reporter,
): void {
  const mentions = source.all("Attribute").filter(({ attr }) => attr === target.id);
  // Whoever reaches it through the class knows that it belongs to the class.
  if (
    mentions.length === 0 ||
    mentions.some(({ value }) => [cls.name, "cls", "__class__"].includes(lastName(value) ?? ""))
  )
    return;
  let shared: Value | undefined;
  let first: { owner: Value | undefined; change: Change } | undefined;
  sample(target, "store", (_frame, object) => {
    shared = object;
    if (!isMutableContainer(object)) return;
    sharing.listen(object, cause, (change, frame) => {
      const owner = change.object.kind === "Attribute" ? frame.value(change.object.value) : undefined;
      if (owner !== undefined && !(owner instanceof PyType)) first ??= { owner, change };
    });
  });
  for (const mention of looksAt(mentions[0], source).filter((node) => node.kind === "Attribute")) {
    sample(mention, "value", (frame, value) => {
      if (first === undefined || value !== shared || frame.value(mention.value) === first.owner) return;
      const kind = kindOf(value).replace(/^an? /, "");
      reporter.report({
        at: cause,
        label: `this one ${kind} belongs to the class`,
        message: `${quote(target)} is made once, in the body of ${quote(cls.name)}, so all its instances share it. ${describeChange(first.change)} changed it for one of them, and ${quote(mention)} of another is now ${shown(value)}.`,
        fix: `Make it in \`__init__\`: ${quote(`self.${target.id} = ${textOf(cause.value ?? target)}`)}.`,
        related: [
          [changeNode(first.change), "this changes it for every instance"],
          [mention, "another instance sees the change"],
        ],
      });
    });
  }
}

export function watchInstances(source: Source, sharing: Sharing, reporter: Reporter): void {
  for (const cause of source.all("Assign", "AnnAssign")) {
    const [cls, target] = [parentOf(cause), cause.kind === "Assign" ? cause.targets[0] : cause.target];
    if (is(cls, "ClassDef") && target.kind === "Name" && !COMMON_NAME.test(target.id))
      watchAttribute(cls, cause, target, source, sharing, reporter);
  }
}
