/**
 * The intermediate representation: one operation per instruction, on operands that are locals or constants, inside
 * labelled blocks and loops. `with`, `finally`, `match`, comprehensions and the like are all spelt out in these terms.
 */
import type { SupportName } from "../execution/support.ts";
import type { BinaryOperator, ConstantValue, Span } from "../syntax/tree.ts";
import type { TypeSet } from "./type-set.ts";
import type { CodeUnit } from "./unit.ts";

export type Literal =
  | ConstantValue
  | { readonly kind: "tuple" | "frozenset"; readonly items: readonly Literal[] }
  /** JavaScript's `undefined`. */
  | { readonly kind: "absent" }
  /** A JavaScript array of names. */
  | { readonly kind: "names"; readonly names: readonly string[] };

/** A Python variable that no other frame uses, the cell of one that does, or a temporary. */
export interface Local {
  readonly kind: "local";
  readonly id: number;
  readonly isTemporary: boolean;
}

export type Operand =
  | Local
  | { readonly kind: "constant"; readonly literal: Literal }
  /** Something of the running frame's. */
  | { readonly kind: "frame"; readonly part: "globals" | "namespace" | "function" };

export type RichComparison = "==" | "!=" | "<" | "<=" | ">" | ">=";

/** Arithmetic on 64-bit words. `isWhole`: the operand must be one, where otherwise its low 64 bits will do. */
export type Formula =
  | { readonly value: bigint }
  | { readonly operand: number; readonly isWhole: boolean }
  | { readonly operator: string; readonly left: Formula; readonly right: Formula };

/** What an operation does. The comments list its operands, and after an arrow its results where there are several. */
export type Action =
  /** `isLastUse`: nothing else will read the operand. */
  | { readonly kind: "move"; readonly isLastUse?: boolean }
  /** Gives a box to each operand that is an unboxed float. */
  | { readonly kind: "box" }
  /** Clears the values that the emitted code and V8 keep outside the locals. */
  | { readonly kind: "wipe" }
  /** Calls the runtime with the operands. */
  | { readonly kind: "support"; readonly name: SupportName; readonly result?: TypeSet }
  /**
   * Tells the tracer something. Unlike `support` it notes no site, so no traceback can show it.
   * `inline` gives code to stand in place of the call, from that of the call and of the operands.
   */
  | {
      readonly kind: "trace";
      readonly name: SupportName;
      readonly inline?: (call: string, operands: readonly string[]) => string;
    }
  | { readonly kind: "checkBound"; readonly name: string; readonly isFree: boolean }
  /** `inNamespace`: the frame may have a mapping of locals that comes first. Operands: the value, for a store. */
  | { readonly kind: "loadGlobal" | "storeGlobal"; readonly name: string; readonly inNamespace: boolean }
  | { readonly kind: "newCell" | "loadCell" | "storeCell" }
  | { readonly kind: "closureCell"; readonly index: number }
  | { readonly kind: "binary"; readonly operator: BinaryOperator; readonly inPlace: boolean }
  /** `(a * b + c) % m` or `& m`, on four small integers. */
  | { readonly kind: "reducedProduct"; readonly operator: "%" | "&" }
  /** On bigints. It gives one, or else absent. */
  | { readonly kind: "words"; readonly formula: Formula }
  | { readonly kind: "unary"; readonly operator: "+" | "-" | "~" }
  /** `asTruth`: only the truth of the result is wanted. */
  | { readonly kind: "compare"; readonly operator: RichComparison; readonly asTruth: boolean }
  /** These give a JavaScript boolean. `same` is JavaScript's `===`, and `contains` takes the container first. */
  | { readonly kind: "truth" | "not" | "is" | "same" | "contains" | "areSmallInts" }
  | { readonly kind: "getAttribute" | "setAttribute"; readonly name: string }
  /** object → callable, and its first argument unless it is bound already. */
  | { readonly kind: "loadMethod"; readonly name: string }
  /** callable, the first argument from `loadMethod` if `isMethod`, arguments. `builtin` or `method` is the name it went by. */
  | {
      readonly kind: "call";
      readonly keywords: readonly string[];
      readonly isMethod: boolean;
      readonly builtin?: string;
      readonly method?: string;
    }
  /** `isOperand`: only arithmetic will see the item, so a float that a list holds unboxed can stay so. */
  | { readonly kind: "getItem"; readonly isOperand?: boolean }
  | { readonly kind: "setItem" }
  /** `array` is a JavaScript array, and `concatenate` joins exact strings. */
  | { readonly kind: "array" | "list" | "tuple" | "append" | "concatenate" }
  /** list, item, whether it is in pieces → the same. Appends to the list of a comprehension. */
  | { readonly kind: "gather" }
  /** iterable → source, position. The position is -1 when the source is an iterator, not a list or tuple. */
  | { readonly kind: "startLoop" }
  /** callable, arguments → iterator, next, stop, step. The iterator is absent when the loop can count instead. */
  | { readonly kind: "startCount"; readonly builtin: string }
  /** The results of a start → item (or both items of a pair), new position. They leave `exit` when there is no more. */
  | { readonly kind: "next" | "nextCount" | "nextPair"; readonly exit: Label }
  /** source, position: whether `nextPair` may be used. */
  | { readonly kind: "offersPairs" }
  /** iterable → each item. `starAt` is the place of the starred target. */
  | { readonly kind: "unpack"; readonly starAt?: number }
  /**
   * The value or iterator, then the locals to keep while suspended, which `markKeptLocals` adds.
   * `delegate` yields everything from an iterator, and gives its return value.
   */
  | { readonly kind: "yield" | "delegate" }
  /** Offers an item to the builtin that is consuming this generator, and tells whether it needs no `yield`. */
  | { readonly kind: "absorb" }
  /** Makes an exception the handled one, and gives what `leaveHandler` needs to undo that. */
  | { readonly kind: "enterHandler" | "leaveHandler" }
  /** The cells of the closure. */
  | { readonly kind: "function"; readonly unit: CodeUnit };

export interface Operation {
  readonly action: Action;
  operands: readonly Operand[];
  readonly span: Span;
  /** What each operand can be here. Filled in by type inference; undefined in code that cannot be reached. */
  types: TypeSet[] | undefined;
  isHot: boolean;
}

export interface Label {
  readonly id: number;
}

/** The locals of a block that has a function of its own. Its result is not among the outputs. */
export interface Outline {
  readonly inputs: readonly Local[];
  readonly outputs: readonly Local[];
  readonly own: readonly Local[];
}

export interface Block {
  readonly kind: "block";
  readonly label: Label;
  readonly body: Instruction[];
  /** Set if it is a comprehension: nothing leaves it but at its end, and this is the one temporary that outlasts it. */
  readonly result?: Local;
  outline?: Outline;
}

export type Instruction =
  | { readonly kind: "compute"; readonly operation: Operation; results: readonly Local[] }
  /** Leaves a block if the operation's boolean equals `sense`. */
  | { readonly kind: "branch"; readonly operation: Operation; readonly sense: boolean; readonly label: Label }
  | { readonly kind: "leave"; readonly label: Label }
  | Block
  /** Repeats its body until something leaves a block around it. */
  | {
      readonly kind: "loop";
      readonly body: Instruction[];
      readonly span: Span;
      isHot?: boolean;
      /** The locals that may carry an unboxed float from one turn to the next. Filled in by type inference. */
      rawFloats?: readonly number[];
    }
  | {
      readonly kind: "try";
      readonly label: Label;
      readonly body: Instruction[];
      readonly error: Local;
      readonly handler: Instruction[];
      /** The handler only tidies up and raises again, so it is no sign that exceptions are common here. */
      readonly isIncidental: boolean;
    }
  /** Throws an exception that is ready. Without a span it is a re-raise, which adds nothing to the traceback. */
  | {
      readonly kind: "raise";
      readonly error: Operand;
      readonly span: Span | undefined;
    }
  /** `mayBeRaw` is filled in by type inference. */
  | { readonly kind: "return"; readonly value: Operand; mayBeRaw?: boolean };

/** The body of one unit. Its first locals are the parameters. */
export interface Procedure {
  readonly localCount: number;
  readonly parameterCount: number;
  /** How many positional parameters have no default in the source. */
  readonly requiredCount: number;
  readonly watchesLifetimes?: boolean;
  /** Set if each call is to have a frame object, which keeps these variables. The parameters come first. */
  readonly observedVariables?: readonly string[];
  readonly span: Span;
  readonly body: Instruction[];
}

/** The lists of instructions directly inside one. */
export function bodiesOf(instruction: Instruction): Instruction[][] {
  if (instruction.kind === "try") return [instruction.body, instruction.handler];
  return "body" in instruction ? [instruction.body] : [];
}

export function isSuspension({ action }: Operation): boolean {
  return action.kind === "yield" || action.kind === "delegate";
}

export function constant(literal: Literal): Operand {
  return { kind: "constant", literal };
}

export const text = (value: string): Operand => constant({ kind: "str", value });
export const integer = (value: number): Operand => constant({ kind: "int", value });
export const boolean = (value: boolean): Operand => constant({ kind: "bool", value });
export const names = (list: readonly string[]): Operand => constant({ kind: "names", names: list });

export const NONE: Operand = constant({ kind: "none" });
export const ABSENT: Operand = constant({ kind: "absent" });
export const GLOBALS: Operand = { kind: "frame", part: "globals" };
export const NAMESPACE: Operand = { kind: "frame", part: "namespace" };
export const FUNCTION: Operand = { kind: "frame", part: "function" };
