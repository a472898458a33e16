/** Phrases that several rules share. */

import { errorText, listed } from "../../reports/phrases.ts";
import type { Node } from "../../syntax/tree.ts";
import { quote } from "../../tracing/quoting.ts";
import { parentOf, textOf } from "../../tracing/source.ts";
import type { Failure } from "../flow/failures.ts";
import type { Misuse, Remark } from "./rule.ts";

export function raised(failure: Failure): string {
  return `raised ${errorText(failure)}`;
}

export function nameOfHolder(holder: Node): string {
  return holder.kind === "Arg" ? holder.arg : textOf(holder);
}

/** The operation that failed, with enough around it to be recognised. */
export function useOf({ node, action }: Failure): Node {
  return action === "loadMethod" ? (parentOf(node) ?? node) : node;
}

/** How a value travelled, and what came of using it: "It was stored in `a`. On line 3, `a + 1` raised...". */
export function journey({ origin, node, holder, use, outcome }: Misuse, cause: Node): string {
  const names = new Set((origin?.trail ?? []).map((each) => quote(nameOfHolder(each))));
  const stored = names.size === 0 ? [] : [`was stored in ${listed([...names], "and then")}`];
  const held = holder === undefined ? [] : [`ended up in ${quote(node)}`];
  const travel = stored.length + held.length === 0 ? "" : `It ${[...stored, ...held].join(", and ")}. `;
  const where = use.line === cause.line ? "Then" : `On line ${use.line},`;
  return `${travel}${where} ${quote(use)} ${outcome}${/[.?]$/.test(outcome) ? "" : "."}`;
}

export function usedAt({ node, holder }: Misuse, what: string): Remark {
  return [node, holder === undefined ? `${what} is used here` : `${what} is in here`];
}
