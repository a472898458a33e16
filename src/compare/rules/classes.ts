/** Classes that are made differently. */

import type { Node } from "../../syntax/tree.ts";
import { quote } from "../../tracing/quoting.ts";
import type { NodeOf } from "../../tracing/source.ts";
import { is } from "../../tracing/syntax.ts";
import type { Rule } from "../blame/cause.ts";
import type { Parting } from "../blame/parting.ts";
import { classStatementsOf } from "./syntax.ts";

function metaclassIn({ body }: NodeOf<"ClassDef">): Node | undefined {
  return body.find(
    (each) => each.kind === "Assign" && each.targets.some((name) => is(name, "Name") && name.id === "__metaclass__"),
  );
}

function classesAround({ node, operands }: Parting): NodeOf<"ClassDef">[] {
  const given = operands.flatMap(({ old }) => classStatementsOf(old.value, node));
  return node.kind === "ClassDef" ? [node, ...given] : given;
}

export const metaclass: Rule = {
  name: "metaclass",
  title: "`__metaclass__` works only in 2.7",
  explain(parting) {
    const [at] = classesAround(parting).flatMap((statement) => metaclassIn(statement) ?? []);
    const reason = "3.13 takes `__metaclass__` for an ordinary attribute, so the class is made without its metaclass.";
    const fix = 'Inherit from a class that the metaclass has made: `Base = Meta("Base", (object,), {})`.';
    return at && !parting.hasOtherLead ? { at, reason, fix } : undefined;
  },
};

function effectOfStyle(parting: Parting): string | undefined {
  const { called, node, oldError, newError, old, isAboutCallback } = parting;
  if (called === "super" && oldError !== "") return "`super` does not work with it";
  if (called === "type" || called === "isinstance") return "the type of all its instances is `instance`";
  if (parting.showsMore("old", " instance at ")) return "its instances are shown in another way";
  if (parting.texts && !isAboutCallback && parting.showsMore("current", "<class ")) return "it is shown in another way";
  if (old.role === "store") return "setting an attribute takes no notice of properties or `__slots__`";
  if (/must derive from BaseException|do not inherit from BaseException/.test(newError)) return "it can be raised";
  if (parting.hasOtherLead) return undefined;
  const statements = classesAround(parting);
  const isLookup = node.kind === "Attribute" || (node.kind === "Call" && node.func.kind === "Attribute");
  if (isLookup && statements.some(({ bases }) => bases.length > 1)) return "its bases are searched depth first";
  const hooks = parting.operands.flatMap(({ old: { value } }) => [...(value.specials?.keys() ?? [])]);
  if (hooks.includes("__new__") || hooks.includes("__getattribute__"))
    return "`__new__` and `__getattribute__` are ignored";
  return hooks.includes("__getattr__") && !isLookup ? "special methods are looked up on the instance" : undefined;
}

export const oldStyleClass: Rule = {
  name: "old-style-class",
  title: "a class with no base is old-style in 2.7",
  explain(parting) {
    const value = parting.operands.map(({ old }) => old.value).find(({ isOldStyle }) => isOldStyle);
    const effect = value && effectOfStyle(parting);
    const at = value && classStatementsOf(value, parting.node).find(({ bases }) => bases.length === 0);
    if (effect === undefined) return undefined;
    const fix = at ? `Write ${quote(`class ${at.name}(object):`)}.` : "Let the class inherit from `object`.";
    return { at, reason: `In 2.7 a class that does not inherit from \`object\` is old-style, and ${effect}.`, fix };
  },
};
