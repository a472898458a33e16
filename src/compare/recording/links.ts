/** Ties each read of a name, an attribute or an item to the store that put the value there. */

import type { PyObject, Value } from "../../runtime/object.ts";
import { PyFloat } from "../../runtime/values.ts";
import type { Node } from "../../syntax/tree.ts";
import type { Frame } from "../../tracing/frame.ts";
import { type Binding, bindingOf } from "../../tracing/source.ts";
import { calledName, lastName } from "../../tracing/syntax.ts";
import { isScalar } from "../../tracing/values/inspect.ts";
import { show } from "../../tracing/values/show.ts";
import { activityOf, type Journal, type Stored } from "./journal.ts";
import type { Moment } from "./moments.ts";

const MAX_FILE_WRITES = 200;
const MAX_NAMESAKES = 4;

/** The object and the name or key of an attribute or an item. Only a simple key can be told from others unnoticed. */
function holderAndKey(node: Node, frame: Frame): readonly [holder: PyObject, key: string | undefined] | undefined {
  if (node.kind !== "Attribute" && node.kind !== "Subscript") return undefined;
  const holder = frame.value(node.value);
  if (typeof holder !== "object") return undefined;
  if (node.kind === "Attribute") return [holder, `.${node.attr}`];
  const key = frame.value(node.slice);
  return [holder, key !== undefined && isScalar(key) ? show(key) : undefined];
}

/** A float may have been boxed anew. */
function isSame(left: Value, right: Value): boolean {
  return left === right || (left instanceof PyFloat && right instanceof PyFloat && Object.is(left.value, right.value));
}

export class Links {
  /** The last store under each name in any frame, for the names that outlive a frame or are shared with another. */
  private readonly names = new Map<Binding, Stored>();
  /** The last few stores of each name of a class or a module, which may be read as an attribute or be imported. */
  private readonly members = new Map<string | undefined, Stored[]>();
  private readonly places = new WeakMap<PyObject, Map<string, Stored>>();
  private readonly fileWrites: Moment[] = [];

  constructor(private readonly journal: Journal) {}

  store(node: Node, frame: Frame, value: Value, moment: Moment): void {
    const binding = bindingOf(node);
    if (binding !== undefined) {
      this.names.set(binding, { moment, value });
      const earlier = this.members.get(binding.name)?.slice(-MAX_NAMESAKES) ?? [];
      if (binding.variable === undefined) this.members.set(binding.name, [...earlier, { moment, value }]);
      if (binding.variable?.captured === false) activityOf(frame).variables.set(binding, { moment, value });
    }
    const [holder, key] = holderAndKey(node, frame) ?? [];
    if (holder === undefined) return;
    this.journal.changes.set(holder, moment);
    const places = this.places.get(holder) ?? new Map<string, Stored>();
    if (key !== undefined) this.places.set(holder, places.set(key, { moment, value }));
  }

  read(node: Node, frame: Frame, value: Value, moment: Moment): void {
    const isTrusted = (stored: Stored | undefined): boolean =>
      stored !== undefined && (isSame(stored.value, value) || stored.moment.value.content === undefined);
    const own = this.lastStore(node, frame);
    const stored = isTrusted(own)
      ? own
      : this.members.get(lastName(node))?.findLast((each) => isSame(each.value, value));
    if (stored !== undefined) moment.stores.push(stored.moment);
    if (calledName(node) === "open") moment.stores.push(...this.fileWrites);
    this.noteWritten(moment);
  }

  /** Whoever opens a file later may read what was written. */
  noteWritten(moment: Moment): void {
    if (moment.written?.channel === "file" && this.fileWrites.length < MAX_FILE_WRITES) this.fileWrites.push(moment);
  }

  private lastStore(node: Node, frame: Frame): Stored | undefined {
    const binding = bindingOf(node);
    if (binding !== undefined) return activityOf(frame).variables.get(binding) ?? this.names.get(binding);
    const [holder, key] = holderAndKey(node, frame) ?? [];
    return holder === undefined || key === undefined ? undefined : this.places.get(holder)?.get(key);
  }
}
