/** The partings that no other rule knows. */

import { textOf } from "../../tracing/source.ts";
import { is } from "../../tracing/syntax.ts";
import type { Rule } from "../blame/cause.ts";

const VERSION = /\b(?:version_info|sys\.(?:hex)?version|python_version)/;

export const versionCheck: Rule = {
  name: "version-check",
  title: "the program asks which Python it is in",
  isWeak: true,
  explain({ node }) {
    if (!is(node, "Attribute", "Name", "Call") || !VERSION.test(textOf(node))) return undefined;
    return { reason: "The program goes by the version.", fix: "Make both ways do the same." };
  },
};

export const other: Rule = {
  name: "other",
  title: "an operation gives another result",
  isWeak: true,
  explain({ node, old, hasDifferentOperand, hasOtherLead, hasRaised }) {
    // These only pass on what something else has made.
    const isCarrier = node.kind === "Name" || old.role === "store" || old.role === "enter";
    const isRead = is(node, "Attribute", "Subscript") && old.stores.length > 0;
    if (hasDifferentOperand || hasOtherLead || ((isCarrier || isRead) && !hasRaised)) return undefined;
    return {
      reason: "It was given the same in both, so it is this operation that differs between the versions.",
      fix: "Its documentation in both versions says what changed. Use only what they have in common.",
    };
  },
};
