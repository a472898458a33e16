/** Carries origins along with their values: through assignments, containers, arguments and returns. */

import type { Value } from "../../runtime/object.ts";
import { PyType } from "../../runtime/type.ts";
import { None } from "../../runtime/values.ts";
import type { Call, Node, Statement } from "../../syntax/tree.ts";
import { allParameters } from "../../syntax/walk.ts";
import { words } from "../../text/words.ts";
import { type EventName, type Handler, onEarly, sample, thinned } from "../../tracing/events.ts";
import type { Frame } from "../../tracing/frame.ts";
import { onRelease, perishable } from "../../tracing/release.ts";
import { bindingOf, isTarget, type NodeOf, parentOf, type Source } from "../../tracing/source.ts";
import {
  argumentsOf,
  calledName,
  DEFINITIONS,
  type Definition,
  enclosing,
  functionOf,
  is,
  isInside,
  lastStatementsOf,
  receiverOf,
  statementOf,
  subtree,
} from "../../tracing/syntax.ts";
import type { Maybe } from "../../tracing/values/inspect.ts";
import { nativeName, unbound } from "../../tracing/values/routines.ts";
import { argumentFor, defaultOf } from "./arguments.ts";
import {
  handedTo,
  isFollowed,
  itemOrigin,
  newOrigin,
  type Origin,
  originOf,
  setOrigin,
  storedOrigin,
  storeIn,
  storeItem,
} from "./origins.ts";

const ADDERS = words("append appendleft add insert setdefault put heappush fromkeys");

/** The origin of each default, from when its definition last ran. */
const defaults = perishable(() => new WeakMap<Node, Origin | undefined>());

/** Subscribes to the events whose value is being followed. */
export function onFollowed(node: Node, event: EventName, handler: Handler): void {
  const handle = thinned(handler);
  onEarly(node, event, (frame, value) => {
    if (isFollowed(value)) handle(frame, value);
  });
}

function mayBeFollowed(node: Node): boolean {
  if (node.kind === "Constant") return node.value.kind === "none";
  return is(node, "Name", "Attribute", "Subscript", "Call", "IfExp", "BoolOp", "NamedExpr", "Await", "BinOp");
}

/** The expression that gives a target its value, if there is one that gives just that. */
function expressionFor(target: Node): Node | undefined {
  const parent = parentOf(target);
  if (parent?.kind === "AugAssign") return parent;
  if (is(parent, "Assign", "AnnAssign", "NamedExpr")) return parent.value;
  if (!is(parent, "Tuple", "List")) return undefined;
  const siblings: readonly Node[] = parent.elts;
  const whole = expressionFor(parent);
  const isPairwise = is(whole, "Tuple", "List") && whole.elts.length === parent.elts.length;
  return isPairwise ? whole.elts[siblings.indexOf(target)] : undefined;
}

function carryToTarget(target: NodeOf<"Name" | "Attribute" | "Subscript">): void {
  const expression = expressionFor(target);
  const parent = parentOf(target);
  const loop = enclosing(target, "For", "Comprehension");
  const whole = loop !== undefined && isInside(target, loop.target) ? loop.iter : parent && expressionFor(parent);
  // In `enumerate(rows)` and the like, the items are those of an argument.
  const containers = whole === undefined ? [] : [whole, ...(whole.kind === "Call" ? subtree(whole) : [])];
  const containerFor = (frame: Frame, value: Value): Maybe =>
    containers.map((node) => frame.value(node)).find((container) => storedOrigin(container)?.value === value);
  onFollowed(target, "store", (frame, value) => {
    const origin = expression ? originOf(expression, frame) : itemOrigin(containerFor(frame, value), value);
    if (target.kind === "Subscript") storeItem(frame.value(target.value), origin);
    else storeIn(target, origin);
  });
}

/** `items` are the expressions whose values end up in the container that `node` makes. */
function carryToItems(node: Node, items: readonly Node[]): void {
  const candidates = items.filter(mayBeFollowed);
  if (candidates.length === 0) return;
  let pending: Origin | undefined;
  onRelease(() => {
    pending = undefined;
  });
  for (const item of candidates) {
    onFollowed(item, "value", (frame) => {
      pending = originOf(item, frame) ?? pending;
      storeItem(undefined, pending);
    });
  }
  onEarly(node, "value", (_frame, container) => {
    storeItem(container, pending);
    pending = undefined;
  });
}

function carryToCallee(call: Call): void {
  const name = calledName(call);
  if (name === "fromkeys" && call.args.length === 1)
    onEarly(call, "value", (_frame, made) => storeItem(made, newOrigin("literal", None, call)));
  const container = name === "heappush" ? call.args[0] : receiverOf(call);
  for (const argument of argumentsOf(call).filter(mayBeFollowed)) {
    const isAdded = ADDERS.has(name) && argument === call.args.at(-1);
    if (!isAdded && !/^[A-Z]/.test(name)) continue;
    onFollowed(argument, "value", (frame) => {
      if (isAdded) storeItem(container && frame.value(container), originOf(argument, frame));
      // The `__init__` of a dataclass or a named tuple is not traced.
      else if (frame.value(call.func) instanceof PyType) storeItem(undefined, originOf(argument, frame));
    });
  }
}

function carryToParameters(definition: Definition): void {
  const parameters = allParameters(definition.args).flatMap((parameter) => {
    const binding = bindingOf(parameter);
    const fallback = defaultOf(definition, parameter);
    if (binding === undefined) return [];
    const receive = thinned((frame, value) => {
      const argument = argumentFor(parameter, frame, value);
      const preset = fallback && defaults.held.get(fallback);
      if (argument !== undefined) storeIn(parameter, originOf(argument.node, argument.frame));
      else storeIn(parameter, preset?.value === value ? preset : itemOrigin(undefined, value));
    });
    // A tuple of constant defaults is folded, so None is never seen to be evaluated there.
    if (fallback?.kind === "Constant" && fallback.value.kind === "none")
      defaults.held.set(fallback, newOrigin("literal", None, fallback));
    else if (fallback) onFollowed(fallback, "value", (frame) => defaults.held.set(fallback, originOf(fallback, frame)));
    return [{ binding, receive }];
  });
  if (parameters.length === 0) return;
  onEarly(definition, "enter", (frame) => {
    for (const { binding, receive } of parameters) {
      const value = frame.read(binding);
      if (value !== undefined && isFollowed(value)) receive(frame, value);
    }
  });
}

function handBack(frame: Frame, origin: Origin | undefined): void {
  const { caller } = frame;
  if (caller === undefined) return;
  const { node } = caller.site;
  const isDirect = node.kind !== "Call" || unbound(caller.value(node.func)) === frame.owner;
  const isConstruction = is(frame.node, "FunctionDef") && frame.node.name === "__init__";
  // With library code in between, the result went to that code, which may have dropped it.
  if (!isDirect && frame.depth > caller.depth + 1) return;
  setOrigin(node, origin && origin.value === None ? { ...origin, call: origin.call ?? node } : origin);
  // A builtin such as `map` or `sorted` called it, and keeps the result somewhere.
  const isCollected =
    node.kind !== "Call" || caller.site.action !== "call" || nativeName(caller.value(node.func)) !== undefined;
  if (!isDirect && !isConstruction && isCollected) storeItem(undefined, origin);
}

function carryToCaller(definition: Definition): void {
  if (definition.kind === "Lambda") {
    onFollowed(definition.body, "value", (frame) => handBack(frame, originOf(definition.body, frame)));
    return;
  }
  const [decorator] = definition.decoratorList;
  if (decorator !== undefined) onFollowed(definition, "store", () => storeIn(definition, handedTo(decorator)));
  const isGenerator = subtree(definition).some(
    (node) => is(node, "Yield", "YieldFrom") && functionOf(node) === definition,
  );
  if (definition.name === "__init__" || isGenerator) return;
  let latest: Statement | undefined;
  for (const statement of lastStatementsOf(definition.body)) {
    onEarly(statement, "finish", () => {
      latest = statement;
    });
  }
  sample(definition, "fall", (frame) => {
    const last =
      latest ?? (frame.site.node === definition ? definition.body[0] : statementOf(frame.site.node)) ?? definition;
    const dropped = latest?.kind === "Expr" ? frame.value(latest.value) : undefined;
    latest = undefined;
    handBack(frame, newOrigin("fell", None, last, dropped));
  });
}

function carryFromReturn(statement: NodeOf<"Return">): void {
  const { value } = statement;
  if (value === undefined)
    onFollowed(statement, "start", (frame) => handBack(frame, newOrigin("fell", None, statement)));
  else if (mayBeFollowed(value)) onFollowed(value, "value", (frame) => handBack(frame, originOf(value, frame)));
}

export function carryOrigins(source: Source): void {
  for (const node of source.all("Name", "Attribute", "Subscript")) if (isTarget(node)) carryToTarget(node);
  for (const node of source.all("List", "Tuple", "Set")) if (!isTarget(node)) carryToItems(node, node.elts);
  for (const node of source.all("ListComp", "SetComp", "GeneratorExp")) carryToItems(node, [node.elt]);
  for (const node of source.all("Dict")) carryToItems(node, node.values);
  for (const node of source.all("DictComp", "Yield")) carryToItems(node, node.value ? [node.value] : []);
  for (const node of source.all("Call")) carryToCallee(node);
  for (const node of source.all("Return")) carryFromReturn(node);
  for (const node of source.all(...DEFINITIONS)) {
    carryToParameters(node);
    carryToCaller(node);
  }
}
