/** Notes where text that holds a number enters the program, or is cut out of longer text. */

import { PyIOBase } from "../../modules/io/io-object.ts";
import type { Value } from "../../runtime/object.ts";
import type { Node } from "../../syntax/tree.ts";
import { words } from "../../text/words.ts";
import { onEarly, sample } from "../../tracing/events.ts";
import type { Frame } from "../../tracing/frame.ts";
import { isTarget, type NodeOf, parentOf, type Source } from "../../tracing/source.ts";
import { calledName, is, lastName, receiverOf, subtree, targetFor } from "../../tracing/syntax.ts";
import { contentsOf, type Maybe, textIn } from "../../tracing/values/inspect.ts";
import { nativeName } from "../../tracing/values/routines.ts";
import {
  follow,
  MAX_TEXT_LENGTH,
  newOrigin,
  type Origin,
  originOf,
  setOrigin,
  stopFollowing,
  textOrigin,
} from "./origins.ts";

export const PROMPTS = words("input raw_input getpass");
const READERS = words(
  "split rsplit splitlines partition rpartition read readline readlines " +
    "group groups groupdict findall getenv loads load",
);
const TRIMMERS = words("strip lstrip rstrip replace removeprefix removesuffix lower upper");
const CONVERTERS = words("int float long complex Decimal Fraction");
const MAX_PIECES = 200;

/** The number that a text spells, if it spells one. */
export function spelledNumber(value: Maybe): number | undefined {
  const text = textIn(value);
  if (text === undefined || text.length > MAX_TEXT_LENGTH) return undefined;
  return /^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i.test(text) ? Number(text) : undefined;
}

export function isFile(value: Maybe): boolean {
  return value instanceof PyIOBase || (typeof value === "object" && /^String[IO]/.test(value.type.name));
}

function isReader(value: Maybe): boolean {
  return isFile(value) || (typeof value === "object" && /^(reader|DictReader)$/.test(value.type.name));
}

function hasDigit(value: Value): boolean {
  const text = textIn(value);
  return text !== undefined && text.length <= MAX_TEXT_LENGTH && /\d/.test(text);
}

/** The containers that reading or splitting has lately made, whose items have not been picked out yet. */
const batches = new WeakMap<object, Node>();

function noteTexts(node: Node, value: Value): void {
  if (hasDigit(value)) follow(newOrigin("text", value, node));
  if (typeof value !== "object") return;
  batches.set(value, node);
  for (const part of contentsOf(value, 3, MAX_PIECES))
    if (hasDigit(part.value)) follow(newOrigin("text", part.value, node));
}

function isConvertedAtOnce(node: Node): boolean {
  const parent = parentOf(node);
  return parent?.kind === "Call" && parent.args[0] === node && CONVERTERS.has(calledName(parent));
}

/** The place to convert a text is where it was last cut to size, unless it was typed in as it is. */
function noteCut(node: Node, whole: Node, frame: Frame, value: Value): void {
  if (!hasDigit(value)) return;
  const earlier = originOf(whole, frame);
  const isTyped = earlier?.kind === "text" && PROMPTS.has(calledName(earlier.node));
  const origin: Origin = isTyped
    ? { ...earlier, value }
    : { ...newOrigin("text", value, node), call: earlier?.call ?? earlier?.node };
  follow(origin);
  setOrigin(node, origin);
}

function watchSubscript(node: NodeOf<"Subscript">): void {
  const isSystem = ["argv", "environ"].includes(lastName(node.value) ?? "");
  const parent = parentOf(node);
  // An item that is used on the spot is blamed on the split. One that is kept is blamed on the line that keeps it.
  const isKept =
    targetFor(node) !== undefined ||
    is(parent, "Return", "Tuple", "List", "Dict", "Call", "Keyword", "ListComp", "DictComp");
  sample(node, "value", (frame, value) => {
    const container = frame.value(node.value);
    if (isSystem) noteTexts(node, value);
    else if (textIn(container) !== undefined && node.slice.kind === "Slice") noteCut(node, node.value, frame, value);
    else if (isKept && typeof container === "object" && batches.has(container) && hasDigit(value)) {
      const origin = { ...newOrigin("text", value, node), call: batches.get(container) };
      follow(origin);
      setOrigin(node, origin);
    }
  });
}

function watchCall(node: NodeOf<"Call">): void {
  const name = calledName(node);
  const receiver = receiverOf(node);
  const isEnvironment = name === "get" && lastName(receiver) === "environ";
  if (PROMPTS.has(name) || READERS.has(name) || isEnvironment) {
    sample(node, "value", (frame, value) => {
      // The user's own `load` or `read` has passed on whatever origin its result has.
      if (receiver !== undefined || nativeName(frame.value(node.func)) !== undefined) noteTexts(node, value);
    });
  } else if (/^(str|repr|format)$/.test(name) && node.args.length > 0) {
    onEarly(node, "value", (frame, value) => textIn(frame.value(node.args[0])) === undefined && stopFollowing(value));
  } else if (TRIMMERS.has(name) && receiver !== undefined)
    sample(node, "value", (frame, value) => noteCut(node, receiver, frame, value));
  else if ((name === "list" || name === "next") && node.args.length > 0) {
    sample(node, "value", (frame, value) => {
      if (isReader(frame.value(node.args[0]))) noteTexts(node, value);
    });
  }
}

function watchLoop({ target, iter }: NodeOf<"For" | "Comprehension">): void {
  let isReading = false;
  // In `enumerate(lines)` the file is an argument.
  const sources = iter.kind === "Call" ? [iter, ...iter.args] : [iter];
  sample(iter, "value", (frame) => {
    isReading = sources.some((source) => isReader(frame.value(source)));
  });
  for (const name of subtree(target).filter((part) => part.kind === "Name")) {
    sample(name, "store", (_frame, value) => {
      if (isReading) noteTexts(iter, value);
    });
  }
}

export function watchTexts(source: Source): void {
  for (const node of source.all("Call")) if (!isConvertedAtOnce(node)) watchCall(node);
  for (const node of source.all("Subscript")) if (!isTarget(node) && !isConvertedAtOnce(node)) watchSubscript(node);
  for (const node of source.all("For", "Comprehension")) watchLoop(node);
}

/** Whether a text that spells a number was read, split or cut somewhere. */
export function isReadNumber(value: Maybe): value is Value {
  return value !== undefined && spelledNumber(value) !== undefined && textOrigin(value) !== undefined;
}
