/**
 * Where a value came from. Only the values that tend to be used by mistake are followed: None, functions and classes,
 * and whatever a rule has asked to `follow`.
 *
 * Each place keeps the origin of the last such value that went into it, together with that value. A record that is out
 * of date is recognised by its value, so storing anything else costs nothing.
 */

import type { PyObject, Value } from "../../runtime/object.ts";
import { None, PyStr } from "../../runtime/values.ts";
import type { Attribute, Call, Name, Node } from "../../syntax/tree.ts";
import type { Frame } from "../../tracing/frame.ts";
import { perishable } from "../../tracing/release.ts";
import { type Binding, bindingOf, parentOf } from "../../tracing/source.ts";
import { calledName, lastName, receiverOf } from "../../tracing/syntax.ts";
import type { Maybe } from "../../tracing/values/inspect.ts";
import { isBoundMethod, isRoutine, nativeName, routineName } from "../../tracing/values/routines.ts";
import { DictView } from "../../types/dict/views.ts";
import { changedBy, IN_PLACE } from "./in-place.ts";

export type OriginKind =
  /** Written out, as a placeholder or a default. */
  | "literal"
  /** Given by a call or a lookup. */
  | "lookup"
  /** The None of a function that ran out of statements. */
  | "fell"
  /** The None of a method that changes its object. */
  | "in-place"
  /** A function or class, mentioned by its name. */
  | "named"
  /** Text that was read, split or cut. */
  | "text"
  | "quotient";

export interface Origin {
  readonly kind: OriginKind;
  readonly value: Value;
  readonly node: Node;
  /** The variables, parameters and attributes that have held it since. */
  readonly trail: readonly Node[];
  /** The object that was changed in place, the value that a function dropped, or the text that was split. */
  readonly detail?: Maybe;
  /** The call that a None was returned to, or the call whose result a text was taken from. */
  readonly call?: Node;
  /** It passed through code that is not traced, and is known only as the last such value that went in. */
  readonly isGuess?: true;
}

const MAX_TRAIL = 5;
const MAX_FOLLOWED = 5000;
export const MAX_TEXT_LENGTH = 32;

/** By value, for numbers and texts, which have no identity. */
const followed = perishable(() => new Map<Value, Origin>());
const ofNodes = perishable(() => new WeakMap<Node, Origin>());
const ofBindings = perishable(() => new WeakMap<Binding, Origin>());
const ofAttributes = perishable(() => new Map<string, Origin>());
const ofMethods = new WeakMap<PyObject, Origin>();
const ofContents = perishable(() => new WeakMap<PyObject, Origin>());
/** For values that reach a container, or leave it, through code that is not traced. */
const latest = perishable<{ stored?: Origin; storedNone?: Origin; last?: Origin }>(() => ({}));

/** 2.7's `unicode` goes by the text in it. */
function keyOf(value: Value): Value {
  return value instanceof PyStr ? value.value : value;
}

export function isFollowed(value: Value): boolean {
  if (typeof value === "number") return followed.held.size > 0 && followed.held.has(value);
  if (typeof value === "string")
    return followed.held.size > 0 && value.length <= MAX_TEXT_LENGTH && followed.held.has(value);
  return value instanceof PyStr ? isFollowed(value.value) : value === None || isRoutine(value);
}

export function newOrigin(kind: OriginKind, value: Value, node: Node, detail?: Maybe): Origin {
  return { kind, value, node, trail: [], detail };
}

export function follow(origin: Origin): void {
  if (followed.held.size >= MAX_FOLLOWED) followed.held.clear();
  followed.held.set(keyOf(origin.value), origin);
}

/** A text that the program has just made from a number is text on purpose, though an equal one was once read. */
export function stopFollowing(text: Value): void {
  if (textOrigin(text) !== undefined) followed.held.delete(keyOf(text));
}

function matching(origin: Origin | undefined, value: Value): Origin | undefined {
  return origin?.value === value ? origin : undefined;
}

function through(origin: Origin, holder: Node): Origin {
  const { trail } = origin;
  return trail.length >= MAX_TRAIL || trail.includes(holder) ? origin : { ...origin, trail: [...trail, holder] };
}

/** Says where the value that a node is giving came from. */
export function setOrigin(node: Node, origin: Origin | undefined): void {
  if (origin === undefined) ofNodes.held.delete(node);
  else ofNodes.held.set(node, origin);
}

/** The origin of what a function of the user's last handed back to a node, even one that is not a call. */
export function handedTo(node: Node): Origin | undefined {
  return ofNodes.held.get(node);
}

/** `holder` is a name, a parameter or an attribute. */
export function storeIn(holder: Node, origin: Origin | undefined): void {
  const binding = bindingOf(holder);
  const held = origin && through(origin, holder);
  const isAttribute = binding === undefined || (binding.variable === undefined && !binding.isGlobal);
  if (binding !== undefined) {
    if (held === undefined) ofBindings.held.delete(binding);
    else ofBindings.held.set(binding, held);
  }
  if (!isAttribute) return;
  if (held === undefined) ofAttributes.held.delete(lastName(holder) ?? "");
  else ofAttributes.held.set(lastName(holder) ?? "", held);
}

export function storeItem(container: Maybe, origin: Origin | undefined): void {
  if (origin === undefined) return;
  latest.held[origin.value === None ? "storedNone" : "stored"] = origin;
  latest.held.last = origin;
  if (typeof container === "object") ofContents.held.set(container, origin);
}

/** The origin of an item that is known to have gone into this very container. */
export function storedOrigin(container: Maybe): Origin | undefined {
  return typeof container === "object"
    ? ofContents.held.get(container instanceof DictView ? container.source : container)
    : undefined;
}

export function latestStored(): Origin | undefined {
  return latest.held.last;
}

export function itemOrigin(container: Maybe, item: Value): Origin | undefined {
  const known = (typeof item === "object" ? ofMethods.get(item) : undefined) ?? matching(storedOrigin(container), item);
  const guess = matching(item === None ? latest.held.storedNone : latest.held.stored, item);
  return known ?? (guess && { ...guess, isGuess: true }) ?? textOrigin(item);
}

export function attributeOrigin(name: string, value: Value): Origin | undefined {
  return matching(ofAttributes.held.get(name), value);
}

export function textOrigin(value: Value): Origin | undefined {
  const origin = followed.held.get(keyOf(value));
  return origin?.kind === "text" ? origin : undefined;
}

/** Whether a call that gave None was made for its effect on an object. */
export function isInPlace(call: Call, frame: Frame): boolean {
  const name = nativeName(frame.value(call.func));
  if (name !== undefined) return IN_PLACE.has(name);
  // The library writes a few of them in Python. The user's own functions say where their None came from.
  return IN_PLACE.has(calledName(call)) && !ofNodes.held.has(call);
}

function originOfCall(node: Call, value: Value, frame: Frame): Origin | undefined {
  const receiver = receiverOf(node);
  const stored = matching(storedOrigin(receiver && frame.value(receiver)), value);
  if (value !== None) return stored ?? textOrigin(value);
  if (isInPlace(node, frame)) return newOrigin("in-place", None, node, frame.value(changedBy(node) ?? node));
  return stored !== undefined && stored.kind !== "literal" ? stored : newOrigin("lookup", None, node);
}

function originOfRoutine(node: Node, value: Value): Origin | undefined {
  const origin = routineName(value) === lastName(node) ? newOrigin("named", value, node) : undefined;
  if (typeof value !== "object" || !isBoundMethod(value)) return origin;
  if (origin !== undefined && !ofMethods.has(value)) ofMethods.set(value, origin);
  return origin ?? ofMethods.get(value);
}

/** What a name was last assigned from, for when the assignment is too hot to be followed. */
function originOfAssigned(node: Node, value: Value): Origin | undefined {
  const sources = (bindingOf(node)?.writes ?? [])
    .map((write) => parentOf(write))
    .filter((parent) => parent?.kind === "Assign");
  return sources.map((assignment) => matching(ofNodes.held.get(assignment.value), value)).find(Boolean);
}

function originOfMention(node: Attribute | Name, value: Value): Origin | undefined {
  const binding = bindingOf(node);
  const recorded =
    node.kind === "Name" ? matching(binding && ofBindings.held.get(binding), value) : attributeOrigin(node.attr, value);
  if (isRoutine(value)) return recorded ?? originOfRoutine(node, value);
  if (recorded !== undefined || node.kind === "Name")
    return recorded ?? textOrigin(value) ?? originOfAssigned(node, value);
  return itemOrigin(undefined, value) ?? (value === None ? newOrigin("lookup", None, node) : undefined);
}

/** Where the value that a node has just given came from. */
export function originOf(node: Node, frame: Frame): Origin | undefined {
  const value = frame.value(node);
  if (value === undefined || !isFollowed(value)) return undefined;
  const known = matching(ofNodes.held.get(node), value);
  if (known !== undefined) return known;
  const among = (parts: readonly Node[]): Origin | undefined => {
    const part = parts.find((candidate) => frame.value(candidate) === value);
    return part && originOf(part, frame);
  };
  switch (node.kind) {
    case "Constant":
      return typeof value === "number" ? undefined : newOrigin("literal", value, node);
    case "Name":
    case "Attribute":
      return originOfMention(node, value);
    case "Subscript":
      return (
        itemOrigin(frame.value(node.value), value) ?? (value === None ? newOrigin("lookup", None, node) : undefined)
      );
    case "Call":
      return originOfCall(node, value, frame);
    case "IfExp":
      return among([node.body, node.orelse]);
    case "BoolOp":
      return among(node.op === "or" ? node.values.toReversed() : node.values);
    case "NamedExpr":
      return among([node.value]);
    case "Await":
      return matching(ofNodes.held.get(node.value), value);
    default:
      return undefined;
  }
}
