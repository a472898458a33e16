/** An exception as the rules see it: the operation that raised it, and the values that may be to blame. */

import type { PyException } from "../../runtime/exceptions/exception.ts";
import type { Value } from "../../runtime/object.ts";
import { None, typeOf } from "../../runtime/values.ts";
import type { Node } from "../../syntax/tree.ts";
import { words } from "../../text/words.ts";
import type { Frame, Site } from "../../tracing/frame.ts";
import { perishable } from "../../tracing/release.ts";
import { parentOf } from "../../tracing/source.ts";
import { argumentsOf, childrenOf, is, keywordOf, receiverOf } from "../../tracing/syntax.ts";
import { attributesOf, contentsOf, isInstance, isIterator, type Maybe, sizeOf } from "../../tracing/values/inspect.ts";
import { messageOf } from "../../tracing/values/show.ts";
import { attributeOrigin, itemOrigin, type Origin, originOf } from "./origins.ts";
import { producedFor } from "./produced.ts";

/** Where an exception was in one frame. */
export interface Passage extends Site {
  readonly frame: Frame;
}

/** A value in a place where it may not belong. */
export interface Suspect {
  readonly value: Value;
  /** The expression that gave it, or that gave something which holds it. */
  readonly node: Node;
  /** The container that it is in, unless the expression gave the value itself. */
  readonly holder?: Maybe;
  readonly origin: Origin | undefined;
}

/** With these actions the node had given its value, and what was then done with that value failed. */
const USES = words(
  "truth startLoop iterate iterateQuickly next nextPair unpack contextMethods implicitCall addToSet exceptionToRaise",
);
const ARITY = /positional argument|takes (exactly|at least|at most|no) |unexpected keyword|multiple values/;
const VAGUE = /is required|must be|expected|indices|not all arguments|has no len/;

export function suspectAt(node: Node, frame: Frame): Suspect | undefined {
  const value = frame.value(node);
  return value === undefined ? undefined : { value, node, origin: originOf(node, frame) };
}

function originInside(holder: Maybe, value: Value): Origin | undefined {
  const names = attributesOf(holder).filter(([, held]) => held === value);
  return names.map(([name]) => attributeOrigin(name, value)).find(Boolean) ?? itemOrigin(holder, value);
}

export function suspectInside(node: Node, holder: Maybe, value: Value): Suspect {
  return { value, node, holder: holder ?? value, origin: originInside(holder, value) };
}

function operandNodes({ node, action }: Site): readonly Node[] {
  const parent = parentOf(node);
  if (action === "unpack" && parent?.kind === "Assign") return [parent.value];
  if (action === "exceptionToRaise") return [];
  if (USES.has(action) && !(is(node, "BoolOp", "UnaryOp", "Compare") && action === "truth")) return [node];
  if (node.kind === "Call") return [node.func, receiverOf(node) ?? [], argumentsOf(node)].flat();
  if (node.kind === "Subscript" && node.slice.kind === "Slice") return [node.value, ...childrenOf(node.slice)];
  // The values of a `%` format are written one by one.
  if (node.kind === "BinOp" && node.op === "%" && node.right.kind === "Tuple") return node.right.elts;
  return childrenOf(node).map((child) => (child.kind === "Starred" ? child.value : child));
}

export class Failure {
  readonly type: string;
  readonly message: string;
  readonly frame: Frame;
  readonly node: Node;
  readonly action: string;
  readonly operands: readonly Suspect[];

  /** `passages` start with the innermost frame. */
  constructor(
    readonly error: PyException,
    readonly passages: readonly Passage[],
    readonly isCaught: boolean,
  ) {
    const [innermost] = passages;
    this.type = error.type.name;
    this.message = messageOf(error);
    ({ frame: this.frame, node: this.node, action: this.action } = innermost);
    this.operands = operandNodes(innermost).flatMap((node) => suspectAt(node, this.frame) ?? []);
  }

  get isArityError(): boolean {
    return this.type === "TypeError" && ARITY.test(this.message);
  }

  /** Whether the message names a value's type. */
  mentions(value: Value): boolean {
    const { name, reportedType } = typeOf(value);
    const names = name === "NoneType" ? [name, "None"] : [name, reportedType.name];
    const said = this.message.replace(/has no attribute .*/, "").split(/\W+/);
    return names.some((each) => said.includes(each));
  }

  /** The values that the operation could not work with, the likeliest first. */
  get suspects(): Suspect[] {
    const { node, type, message } = this;
    const isCallee = (suspect: Suspect): boolean =>
      node.kind === "Call" && suspect.node === node.func && this.action === "call";
    if (type === "AttributeError" && node.kind === "Attribute") return this.operands.slice(0, 1);
    if (type === "KeyError") return this.operands.filter(({ value }) => value === this.error.args.items[0]);
    if (type === "ValueError" && /not in (list|deque|tuple)/.test(message)) return this.operands.slice(-1);
    const isAboutTypes =
      /TypeError|AttributeError|UFunc/.test(type) || (type === "ValueError" && /format code/.test(message));
    if (!isAboutTypes || this.isArityError) return [];
    if (/is not callable/.test(message)) return this.operands.filter((suspect) => this.mentions(suspect.value));
    const key = node.kind === "Call" ? keywordOf(node, "key") : undefined;
    const operands = this.operands.filter((suspect) => !isCallee(suspect) && suspect.node !== key);
    if (/can't multiply sequence/.test(message)) return operands;
    const named = [...operands.filter(({ value }) => this.mentions(value)), ...this.namedContents(operands)];
    return named.length === 0 && VAGUE.test(message) ? operands : named;
  }

  private namedContents(operands: readonly Suspect[]): Suspect[] {
    const { node } = this;
    if (!is(node, "Call", "Compare", "BinOp") && this.action !== "unpack" && !this.action.startsWith("next")) return [];
    const seen = new Set<unknown>();
    const isNew = (value: Value): boolean =>
      this.mentions(value) && (typeof value === "string" || !seen.has(typeOf(value))) && !!seen.add(typeOf(value));
    const produced =
      node.kind === "Call"
        ? producedFor(node)
            .filter(isNew)
            .map((value) => suspectInside(node.args[0] ?? node.func, undefined, value))
        : [];
    const containers = operands.filter(({ value }) => sizeOf(value) !== undefined || isInstance(value));
    const held = containers.flatMap((operand) =>
      contentsOf(operand.value, 3)
        .filter(({ value }) => isNew(value))
        .map(({ value, holder }) => suspectInside(operand.node, holder, value)),
    );
    const found = [...produced, ...held];
    // A None that came out of a generator or a `map` is in no container that could be searched.
    const isUnseen =
      node.kind === "Call" &&
      this.mentions(None) &&
      ![...found, ...operands].some(({ value }) => value === None) &&
      operands.some(({ value }) => isIterator(value));
    return isUnseen ? [...found, suspectInside(node.args[0] ?? node.func, undefined, None)] : found;
  }
}

const MAX_PASSAGES = 20;
const MAX_REMEMBERED = 4;

/** The latest exceptions, and the frames that each has been through. */
export class FailureLog {
  private readonly recent = perishable<{ error: PyException; passages: Passage[] }[]>(() => []);

  note(frame: Frame, error: PyException): void {
    const recent = this.recent.held;
    let record = recent.findLast((each) => each.error === error);
    if (record === undefined) {
      record = { error, passages: [] };
      if (recent.push(record) > MAX_REMEMBERED) recent.shift();
    }
    const { node, action } = frame.site;
    if (record.passages.length < MAX_PASSAGES) record.passages.push({ frame, node, action });
  }

  find(error: PyException | undefined, isCaught = false): Failure | undefined {
    const record = this.recent.held.find((each) => each.error === error);
    return record && new Failure(record.error, record.passages, isCaught);
  }
}
