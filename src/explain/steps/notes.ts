/** What the commentaries on each kind of operation write with. */
import type { PyException } from "../../runtime/exceptions/exception.ts";
import type { Value } from "../../runtime/object.ts";
import { typeOf } from "../../runtime/values.ts";
import type { Node } from "../../syntax/tree.ts";
import type { EventName } from "../../tracing/events.ts";
import type { Frame } from "../../tracing/frame.ts";
import type { Maybe } from "../../tracing/values/inspect.ts";
import { show } from "../../tracing/values/show.ts";
import type { Step } from "../results.ts";

/** What a writer gives goes under the part that is being evaluated. It is called only for runs that are recorded. */
export interface Notebook {
  on(node: Node, event: EventName, write: (frame: Frame, value: Value) => readonly Step[]): void;
  onError(node: Node, write: (frame: Frame, error: PyException) => readonly Step[]): void;
}

/** Looks at one node of a statement that is to be shown, and subscribes to it if it has anything to say. */
export type Commentary = (node: Node, notebook: Notebook) => void;

export function rule(text: string, steps: readonly Step[] = []): Step {
  return { kind: "rule", text, steps };
}

export function effect(text: string): Step {
  return { kind: "effect", text, steps: [] };
}

/** An operation that Python did on its own account, such as comparing two items. */
export function tried(text: string, result: Maybe, steps: readonly Step[] = []): Step {
  return { kind: "method", text, ...(result === undefined ? {} : { value: show(result) }), steps };
}

export function methodCall(name: string, self: Value, args: readonly Maybe[]): string {
  return `${typeOf(self).name}.${name}(${[self, ...args].map(show).join(", ")})`;
}
