/** Objects that are reachable in two ways, and who wants to hear when one is changed. */
import type { PyObject } from "../../../runtime/object.ts";
import type { Attribute, Expression, Node } from "../../../syntax/tree.ts";
import { type Change, changesIn, onChange } from "../../flow/changes.ts";
import { is, isInside, lastName, quote } from "../../syntax.ts";
import type { Frame } from "../../tracing/frame.ts";
import { bindingOf, isTarget, parentOf, type Source } from "../../tracing/source.ts";

export type Listener = (change: Change, frame: Frame) => void;

/** An object that has been changed this often without a finding is no longer listened to. */
const MAX_CHANGES = 200;

export class Sharing {
  private readonly watched = new WeakMap<PyObject, { changes: number; readonly listeners: Map<Node, Listener> }>();

  constructor(source: Source) {
    for (const change of changesIn(source)) {
      onChange(
        change,
        (object) => this.watched.has(object),
        (frame, object) => this.tell(object, change, frame),
      );
    }
  }

  /** Each cause has one listener on an object, which replaces any that it had. */
  listen(object: PyObject, cause: Node, listener: Listener): void {
    const entry = this.watched.get(object) ?? { changes: 0, listeners: new Map() };
    this.watched.set(object, entry);
    entry.listeners.set(cause, listener);
  }

  private tell(object: PyObject, change: Change, frame: Frame): void {
    const entry = this.watched.get(object);
    if (entry === undefined) return;
    if (++entry.changes === MAX_CHANGES) this.watched.delete(object);
    for (const listener of entry.listeners.values()) listener(change, frame);
  }
}

/** The statement or call that made a change. */
export function changeNode({ node }: Change): Node {
  const parent = parentOf(node);
  return node.kind !== "Call" && is(parent, "Assign", "AugAssign", "Delete") ? parent : node;
}

export function describeChange(change: Change): string {
  return `${quote(changeNode(change))} on line ${change.node.line}`;
}

/** The places where a name or an attribute is read to look at its object, and not just to change it. */
export function looksAt(name: Expression, source: Source): Node[] {
  const isSameAttribute = (other: Attribute): boolean => other.attr === lastName(name) && !isTarget(other);
  const reads =
    name.kind === "Attribute" ? source.all("Attribute").filter(isSameAttribute) : (bindingOf(name)?.reads ?? []);
  const changed = changesIn(source).filter(({ node }) => node.kind !== "Call" || parentOf(node)?.kind === "Expr");
  return reads.filter((read) => !changed.some(({ object }) => isInside(read, object) && read.column === object.column));
}
