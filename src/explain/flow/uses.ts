/** The uses of a value that raise nothing, however wrong the value is. */

import type { Value } from "../../runtime/object.ts";
import type { Expression, Node } from "../../syntax/tree.ts";
import { sample } from "../../tracing/events.ts";
import type { Frame } from "../../tracing/frame.ts";
import { bindingOf, isTarget, parentOf, type Source } from "../../tracing/source.ts";
import {
  calledName,
  isCondition,
  isDisplayed,
  isInside,
  isTested,
  receiverOf,
  statementOf,
} from "../../tracing/syntax.ts";
import { contentsOf, type Maybe } from "../../tracing/values/inspect.ts";
import { onFollowed } from "./carrying.ts";
import { type Suspect, suspectInside } from "./failures.ts";
import { latestStored, type Origin, originOf, storedOrigin } from "./origins.ts";

export interface QuietUse extends Suspect {
  readonly how: "tested" | "displayed" | "compared" | "sought" | "dropped";
  readonly use: Node;
  /** What it was compared with, or sought in. */
  readonly other?: Maybe;
}

const FOLLOWED_KINDS = [
  "Name",
  "Attribute",
  "Subscript",
  "Call",
  "Await",
  "ListComp",
  "List",
  "Dict",
  "DictComp",
] as const;

function howUsed(node: Expression): QuietUse["how"] | undefined {
  const parent = parentOf(node);
  if (isTested(node)) return "tested";
  if (isDisplayed(node)) return "displayed";
  if (parent?.kind === "Call" && parent.args[0] === node && /^(get|count)$/.test(calledName(parent))) return "sought";
  if (parent?.kind === "Expr") return "dropped";
  return parent?.kind === "Compare" && parent.ops.length === 1 && /^([=!]=|(not )?in)$/.test(parent.ops[0])
    ? "compared"
    : undefined;
}

function nodeUsing(node: Node): Node {
  const parent = parentOf(node) ?? node;
  if (isCondition(node) && parent.kind !== "UnaryOp") return node;
  return parent.kind === "Tuple" || parent.kind === "FormattedValue" || parent.kind === "Keyword"
    ? nodeUsing(parent)
    : parent;
}

/** The items of a display or a `map` are not filed under their container yet, but they came from within it. */
function latestWithin(node: Node): Origin | undefined {
  const origin = latestStored();
  if (origin === undefined) return undefined;
  const reads = origin.trail.flatMap((holder) => bindingOf(holder)?.reads ?? []);
  const places = [origin.node, origin.call ?? origin.node, ...reads];
  return places.some((place) => isInside(place, node)) ? origin : undefined;
}

/** Calls the handler for each such use of a value that `isWanted` picks out of those that are followed. */
export function onQuietUse(
  source: Source,
  isWanted: (value: Value) => boolean,
  handler: (use: QuietUse, frame: Frame) => void,
): void {
  for (const node of source.all(...FOLLOWED_KINDS)) {
    const how = isTarget(node) || statementOf(node)?.kind === "Assert" ? undefined : howUsed(node);
    if (how === undefined) continue;
    const use = nodeUsing(node);
    const tell = (frame: Frame, value: Value, other?: Maybe): void => {
      const origin = isWanted(value) ? originOf(node, frame) : undefined;
      if (origin !== undefined && !origin.isGuess) handler({ value, node, origin, how, use, other }, frame);
    };
    if (use.kind === "Compare" && how === "compared") {
      sample(use, "operate", (frame) =>
        tell(frame, frame.value(node) ?? 0, frame.value(use.left === node ? use.comparators[0] : use.left)),
      );
    } else if (use.kind === "Call" && how === "sought") {
      onFollowed(node, "value", (frame, value) => tell(frame, value, frame.value(receiverOf(use) ?? use)));
    } else onFollowed(node, "value", tell);
    if (how !== "displayed") continue;
    sample(node, "value", (frame, container) => {
      const value = (storedOrigin(container) ?? latestWithin(node))?.value;
      const isHeld =
        value !== undefined && isWanted(value) && contentsOf(container, 1).some((held) => held.value === value);
      if (isHeld) handler({ ...suspectInside(node, container, value), how, use }, frame);
    });
  }
}
