/** A trace. It is plain data, so that one interpreter can read what another recorded. */
import type { Node } from "../../syntax/tree.ts";
import type { Channel } from "./testimony.ts";

export type Kind =
  | "none"
  | "bool"
  | "int"
  | "long"
  | "float"
  /** Each dialect's own `str`. */
  | "str"
  | "unicode"
  | "bytes"
  | "list"
  | "tuple"
  | "dict"
  | "set"
  | "view"
  | "range"
  | "iterator"
  | "instance"
  | "class"
  | "routine"
  | "error"
  | "other";

/** A value as it was at some moment. */
export interface Snapshot {
  readonly kind: Kind;
  /** The name of its class. */
  readonly type: string;
  /**
   * Equal for values that hold the same, in whichever dialect: `2` and `2.0`, a list and a range, or dicts in different
   * orders. Absent if that cannot be told, as for an iterator or a very large list.
   */
  readonly content: string | undefined;
  /** Items, in the order of a loop. A dict has its keys and values in turn, and an instance has its attributes. */
  readonly parts?: readonly Snapshot[];
  /** A string's text, a number's digits, an error's message, or the name of a class or a routine. */
  readonly text?: string;
  /** For an instance or a class: the special methods that were written for it, each with its definition. */
  readonly specials?: ReadonlyMap<string, Node>;
  readonly isOldStyle?: boolean;
  /** The first moment that had this very object, for the kinds that 2.7 has lists in place of. */
  readonly birth?: { moment?: Moment };
}

export type Role =
  /** A statement begins. */
  | "start"
  /** A statement has done its work. Its inputs are its expressions. */
  | "finish"
  | "value"
  | "truth"
  /** A loop takes another turn, or finds that it has none. */
  | "turn"
  /** A frame begins. */
  | "enter"
  /** A target or a parameter gets its value. */
  | "store"
  /** A call has changed an object, which is the value. */
  | "change";

/** One thing that a node did. */
export interface Moment {
  /** In both dialects, it is a node of 2.7's tree. */
  readonly node: Node;
  readonly role: Role;
  /** Its place in the trace. */
  readonly time: number;
  value: Snapshot;
  /** The value in words. A node that has run very often has only the name of the class. */
  shown: string;
  /** Whether the value is an exception that came in place of a result. */
  readonly hasRaised: boolean;
  /** The turn of a loop, or else the beginning of the frame, that this is part of. */
  readonly context: Moment | undefined;
  /** The beginning of its statement. For the beginning of a frame, it is that of the statement that called. */
  readonly statement: Moment | undefined;
  /** What it was computed from: its operands, the frames that it ran, and what those gave. */
  readonly inputs: readonly Moment[];
  /** Where the values that it read were stored. */
  readonly stores: Moment[];
  /** Where the objects that it read were last changed in any way. */
  readonly changes: readonly Moment[];
  /** Set if it also stands for later runs of its node, which were not recorded: to the first that were. */
  samples?: readonly Moment[];
  written?: { readonly channel: Channel; readonly text: string };
  /** For the beginning of a frame: whether a call in the source led straight to it, and the operation that ran it. */
  isDirect?: boolean;
  owner?: Moment;
}

/** The value of a loop's turn when there was no item. */
export const EXHAUSTED: Snapshot = { kind: "other", type: "", content: "exhausted" };
export const NOTHING: Snapshot = { kind: "other", type: "", content: "" };
export const UNKNOWN: Snapshot = { kind: "other", type: "", content: undefined };

const LONGEST_CONTENT = 80;

/** A long text as two hashes and its length. */
export function condensed(text: string): string {
  if (text.length <= LONGEST_CONTENT) return text;
  let [first, second] = [0, 0];
  for (let index = 0; index < text.length; index++) {
    first = Math.imul(first ^ text.charCodeAt(index), 0x01000193);
    second = (Math.imul(second, 8191) + text.charCodeAt(index)) | 0;
  }
  return `#${first}:${second}:${text.length}`;
}

/** The content of something that consists of these parts. */
export function joinedContent(label: string, parts: readonly (string | undefined)[]): string | undefined {
  return parts.includes(undefined) ? undefined : condensed(`${label}(${parts.join(",")})`);
}
