import { None } from "../../runtime/values.ts";
import type { Node } from "../../syntax/tree.ts";
import { quote } from "../../tracing/quoting.ts";
import { parentOf, textOf } from "../../tracing/source.ts";
import { calledName, functionOf, is, targetFor } from "../../tracing/syntax.ts";
import type { Origin } from "../flow/origins.ts";
import type { Draft, Misuse, Rule } from "./rule.ts";
import { journey, nameOfHolder, usedAt } from "./wording.ts";

interface Cause {
  readonly at: Node;
  readonly label: string;
  readonly opening: string;
  readonly remedy: string;
}

const LOOKUP_REASONS = [
  [/^(match|search|fullmatch)$/, "because the pattern did not match"],
  [/^get$/, "because the key is not there"],
] as const;

function fromLookup(node: Node): Cause {
  const name = calledName(node);
  const reason = LOOKUP_REASONS.find(([pattern]) => pattern.test(name))?.[1] ?? "in place of a value";
  const remedy =
    name === "get" && node.kind === "Call" && node.args.length === 1
      ? `give a default, as in ${quote(textOf(node).replace(/\)$/, ", 0)"))}`
      : "";
  return { at: node, label: "this gave None", opening: `${quote(node)} gave None ${reason}.`, remedy };
}

function fromLiteral({ node, trail, call }: Origin): Cause {
  const parent = parentOf(node);
  if (
    call !== undefined &&
    is(call, "Call", "Attribute") &&
    (parent?.kind === "Return" || functionOf(node) !== functionOf(call)) &&
    trail.every((holder) => holder.kind !== "Attribute")
  ) {
    return {
      at: call,
      label: "this gave None",
      opening: `${quote(call)} gave the None that is written on line ${node.line}.`,
      remedy: "",
    };
  }
  const holder = targetFor(node) ?? (parent?.kind === "Arguments" ? trail[0] : undefined);
  const name = holder && quote(nameOfHolder(holder));
  if (parent?.kind === "Arguments")
    return {
      at: node,
      label: "this default was used",
      opening: `No argument was given for ${name}, so it took its default, None.`,
      remedy: "give it a real default",
    };
  if (node.kind === "Call")
    return {
      at: node,
      label: "every value starts as None",
      opening: `${quote(node)} gives every key the value None.`,
      remedy: "give `fromkeys` a value to start from",
    };
  const opening = name
    ? `${name} starts as None, and nothing had replaced that when it was used.`
    : `The None in ${quote(parent ?? node)} stands for a missing value.`;
  return { at: node, label: "None is put here", opening, remedy: name ? "start from a real value" : "leave it out" };
}

function causeOf({ origin, node, holder }: Misuse): Cause {
  if (origin !== undefined) return origin.kind === "lookup" ? fromLookup(origin.node) : fromLiteral(origin);
  const opening = `${quote(node)} ${holder === undefined ? "is" : "holds"} None.`;
  return { at: node, label: "None is here", opening, remedy: "" };
}

function blame(misuse: Misuse): Draft | undefined {
  const { value, origin, node, holder } = misuse;
  if (value !== None || origin?.kind === "fell" || origin?.kind === "in-place") return undefined;
  const { at, label, opening, remedy } = causeOf(misuse);
  const test = holder === undefined ? quote(`if ${textOf(node)} is not None`) : `\`if item is not None\` for each item`;
  return {
    at,
    label,
    message: `${opening} ${journey(misuse, at)}`,
    fix: `Test for it first, with ${test}${remedy && `, or ${remedy}`}.`,
    related: [usedAt(misuse, "None"), [origin?.node, "it comes from here"]],
  };
}

export const missingValue: Rule = {
  name: "missing-value",
  title: "a `None` from a lookup, a default or a placeholder was used as a value",
  example: {
    source: 'stock = {"bolt": 40}\nleft = stock.get("nut")\nprint(left - 1)\n',
    wrong: 'stock.get("nut")',
    right: 'stock.get("nut", 0)',
  },
  blame,
};
