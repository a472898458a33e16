/** What can be observed of a running program. */
import type { PyException } from "../runtime/exceptions/exception.ts";
import type { Value } from "../runtime/object.ts";
import type { Node } from "../syntax/tree.ts";
import type { Frame } from "./frame.ts";
import type { Source } from "./source.ts";

/** Each comment gives the nodes that have the event, and then the value that comes with it if that is not None. */
export type EventName =
  /** Statements and expressions. */
  | "start"
  /** Statements that reach their end. */
  | "finish"
  /**
   * Operators, calls, subscripts and attributes, once their operands are known: which link, in a chain of comparisons.
   */
  | "operate"
  /** Each `==`, `<` or the like, which for a subscriber's sake skips no step of the protocol: the result. */
  | "compare"
  /** Expressions and augmented assignments: the result. */
  | "value"
  /** Conditions, and their parts down through `and`, `or` and `not`: True or False. */
  | "truth"
  /** Targets, and statements such as `def` and `import` that bind a name: what has just been stored. */
  | "store"
  /** The targets of `del`, once they are gone. */
  | "delete"
  /** What a loop runs over, before each step and after the one that finds nothing: the list, tuple or iterator. */
  | "advance"
  | "exhaust"
  /** `def`, `lambda` and generator expressions: the new function. */
  | "define"
  /** Whatever runs in a frame of its own, including the root. */
  | "enter"
  /** The same: the result. */
  | "return"
  /** A `def` that has run out of statements, just before its "return". */
  | "fall";

/** It must run no Python code: see `values/`. */
export type Handler = (frame: Frame, value: Value) => void;

export interface Observer {
  /** Hears of a source before any of it runs, and subscribes to its nodes with `on`. */
  watch(source: Source): void;
  /** An exception has arisen in a frame or has come up into it. `frame.site` is where. */
  raised?(frame: Frame, error: PyException): void;
}

interface Subscription {
  readonly handler: Handler;
  readonly lasts: boolean;
}

const subscriptions = new WeakMap<Node, Partial<Record<EventName, Subscription[]>>>();

function subscribe(node: Node, event: EventName, subscription: Subscription): void {
  const events = subscriptions.get(node) ?? {};
  subscriptions.set(node, events);
  events[event] = [...(events[event] ?? []), subscription];
}

/** Only events that have a handler are compiled in. Handlers run in the order in which they subscribed. */
export function on(node: Node, event: EventName, handler: Handler): void {
  subscribe(node, event, { handler, lasts: true });
}

const EARLY_RUNS = 20_000;
const CALLS_SEEN_IN_FULL = 2000;
const SAMPLING_STRIDE = 101;

/** Like `on`, but only for a node's first runs. After those it costs next to nothing, which keeps hot code fast. */
export function onEarly(node: Node, event: EventName, handler: Handler): void {
  subscribe(node, event, { handler, lasts: false });
}

/** Passes on the first calls, and after that only one now and then. */
export function thinned(handler: Handler): Handler {
  let count = 0;
  return (frame, value) => {
    if (++count <= CALLS_SEEN_IN_FULL || count % SAMPLING_STRIDE === 0) handler(frame, value);
  };
}

/** Like `onEarly`, for a handler that is slow and can afford to miss runs. */
export function sample(node: Node, event: EventName, handler: Handler): void {
  onEarly(node, event, thinned(handler));
}

export function isHeard(node: Node, event: EventName): boolean {
  return subscriptions.get(node)?.[event] !== undefined;
}

/** All the handlers of an event as one. It calls `retire` when none of them wants to hear more. */
export function handlerOf(node: Node, event: EventName, retire: () => void): Handler {
  const all = subscriptions.get(node)?.[event] ?? [];
  let handlers = all.map(({ handler }) => handler);
  let runs = 0;
  return (frame, value) => {
    for (let index = 0; index < handlers.length; index++) handlers[index](frame, value);
    if (++runs !== EARLY_RUNS) return;
    handlers = all.filter(({ lasts }) => lasts).map(({ handler }) => handler);
    if (handlers.length === 0) retire();
  };
}
