/** The places where the user's code changes an object. */
import type { PyObject } from "../../runtime/object.ts";
import type { Expression, Node } from "../../syntax/tree.ts";
import { words } from "../../text/words.ts";
import { type EventName, onEarly } from "../../tracing/events.ts";
import type { Frame } from "../../tracing/frame.ts";
import { isTarget, parentOf, type Source } from "../../tracing/source.ts";
import { calledName, is, receiverOf } from "../../tracing/syntax.ts";
import { isMutableContainer } from "../../tracing/values/inspect.ts";
import { changedBy, mayBeInPlace } from "./in-place.ts";

const REMOVERS = words("pop popleft popitem setdefault");

export interface Change {
  /** The target, the call or the augmented assignment. */
  readonly node: Node;
  /** The expression for the object that is changed. */
  readonly object: Expression;
  /** The event of `node` that follows the change. */
  readonly event: EventName;
}

export function changeAt(node: Node): Change | undefined {
  if (node.kind === "AugAssign") return { node, object: node.target, event: "value" };
  if (is(node, "Subscript", "Attribute")) {
    return isTarget(node)
      ? { node, object: node.value, event: parentOf(node)?.kind === "Delete" ? "delete" : "store" }
      : undefined;
  }
  if (node.kind !== "Call") return undefined;
  const removesFrom = REMOVERS.has(calledName(node)) ? receiverOf(node) : undefined;
  const object = mayBeInPlace(node) ? changedBy(node) : removesFrom;
  return object && { node, object, event: "value" };
}

export function changesIn(source: Source): Change[] {
  return source.all("Subscript", "Attribute", "Call", "AugAssign").flatMap((node) => changeAt(node) ?? []);
}

/** Calls the handler after a change, if it was to one of the objects that `isWatched` picks. */
export function onChange(
  { node, object, event }: Change,
  isWatched: (object: PyObject) => boolean,
  handler: (frame: Frame, changed: PyObject) => void,
): void {
  onEarly(node, event, (frame, result) => {
    const changed = frame.value(object);
    if (typeof changed !== "object" || !isWatched(changed)) return;
    // `+=` makes a new number, and a method of the user's that is called `add` tells of its own changes.
    const isReal =
      node.kind === "AugAssign" ? result === changed : node.kind === "Attribute" || isMutableContainer(changed);
    if (isReal) handler(frame, changed);
  });
}
