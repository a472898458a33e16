/** Objects that are reachable in two ways, and who wants to hear when one is changed or looked at. */

import type { PyObject } from "../../../runtime/object.ts";
import type { Expression, Node } from "../../../syntax/tree.ts";
import { onEarly } from "../../../tracing/events.ts";
import type { Frame } from "../../../tracing/frame.ts";
import { quote } from "../../../tracing/quoting.ts";
import { perishable } from "../../../tracing/release.ts";
import { bindingOf, isTarget, parentOf, type Source } from "../../../tracing/source.ts";
import { is, lastName } from "../../../tracing/syntax.ts";
import { isMutableContainer, partsOf } from "../../../tracing/values/inspect.ts";
import { kindOf } from "../../../tracing/values/show.ts";
import { type Change, changesIn, onChange } from "../../flow/changes.ts";

export type Listener = (change: Change, frame: Frame) => void;

/** An object that has been changed this often without a finding is no longer listened to. */
const MAX_CHANGES = 200;
const MAX_PARTS = 20;

export class Sharing {
  private readonly watched = perishable(
    () => new WeakMap<PyObject, { changes: number; readonly listeners: Map<Node, Listener> }>(),
  );
  private readonly awaited = perishable(() => new WeakMap<PyObject, (read: Node) => void>());
  /** The names and attributes that are read only on the way to a change. */
  private readonly approaches = new Set<Node>();
  private isWatchingLooks = false;

  constructor(private readonly source: Source) {
    for (const change of changesIn(source)) {
      onChange(
        change,
        (object) => this.watched.held.has(object),
        (frame, object) => this.tell(object, change, frame),
      );
      if (change.node.kind === "Call" && parentOf(change.node)?.kind !== "Expr") continue;
      let part = change.object;
      for (; is(part, "Subscript", "Attribute"); part = part.value) this.approaches.add(part);
      this.approaches.add(part);
    }
  }

  /** Each cause has one listener on an object, which replaces any that it had. */
  listen(object: PyObject, cause: Node, listener: Listener): void {
    const entry = this.watched.held.get(object) ?? { changes: 0, listeners: new Map() };
    this.watched.held.set(object, entry);
    entry.listeners.set(cause, listener);
  }

  /** The places where a name or an attribute is read to look at its object, and not just to change it. */
  looksAt(name: Expression): Node[] {
    const reads =
      name.kind === "Attribute"
        ? this.source.all("Attribute").filter(({ attr }) => attr === lastName(name))
        : (bindingOf(name)?.reads ?? []);
    return reads.filter((read) => this.isLook(read));
  }

  /** Call before the program runs, if `awaitLook` may be needed. */
  watchLooks(): void {
    if (this.isWatchingLooks) return;
    this.isWatchingLooks = true;
    for (const read of this.source.all("Name", "Attribute").filter((node) => this.isLook(node))) {
      onEarly(read, "value", (_frame, value) => typeof value === "object" && this.awaited.held.get(value)?.(read));
    }
  }

  /** Calls the handler whenever an object is looked at from now on, by whatever name. */
  awaitLook(object: PyObject, handler: (read: Node) => void): void {
    this.awaited.held.set(object, handler);
  }

  private isLook(read: Node): boolean {
    return !isTarget(read) && !this.approaches.has(read);
  }

  private tell(object: PyObject, change: Change, frame: Frame): void {
    const entry = this.watched.held.get(object);
    if (entry === undefined) return;
    if (++entry.changes === MAX_CHANGES) this.watched.held.delete(object);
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

/** "list", "dict", "array" and so on. */
export function nounFor(object: PyObject): string {
  return kindOf(object).replace(/^an? /, "");
}

/** Names for something that is meant to stay as it is. */
export function isPatternName(node: Node): boolean {
  const name = lastName(node) ?? "";
  return (
    /^_?[A-Z][A-Z_\d]+$/.test(name) || /default|template|initial|start(er|ing)|^base|blank|empty|standard/i.test(name)
  );
}

export function isCopyName(node: Node): boolean {
  return (
    isPatternName(node) ||
    /copy|clone|backup|(^|_)old|orig|before|saved|snapshot|undo|draft/i.test(lastName(node) ?? "")
  );
}

/** A container, and those that it holds directly. */
export function withInnerContainers(object: PyObject): PyObject[] {
  return [object, ...partsOf(object, MAX_PARTS).filter(isMutableContainer)];
}

/** How to copy the outer level of a container. */
export function copyText(object: PyObject, original: string): string {
  const noun = nounFor(object);
  return noun === "array" ? `${original}.copy()` : `${noun}(${original})`;
}
