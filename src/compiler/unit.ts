import type { Node } from "../syntax/tree.ts";
import type { Scope } from "./scopes/scope.ts";

/** What the compiler hands to the runtime: plain data, so that it can also be stored at build time. */
export interface CodeUnit {
  readonly kind: "module" | "class" | "function" | "generator" | "coroutine" | "async-generator";
  readonly name: string;
  readonly qualifiedName: string;
  readonly firstLine: number;
  readonly doc?: string;
  readonly positionalOnlyCount: number;
  /** Counts the positional-only parameters too. */
  readonly positionalCount: number;
  readonly keywordOnlyCount: number;
  readonly hasVarargs: boolean;
  readonly hasVarkeywords: boolean;
  /** `co_varnames`: the positional parameters, the keyword-only ones, `*args`, `**kwargs`, then other variables. */
  readonly variableNames: readonly string[];
  readonly cellNames: readonly string[];
  readonly freeNames: readonly string[];
  readonly globalNames: readonly string[];
  readonly isNested: boolean;
  readonly futureAnnotations: boolean;
  /** The bits of `co_flags` for the `__future__` features of 2.7 that are in force. */
  readonly futureFlags?: number;
  /** Whether `exec` or `import *` may add names to it, as they can to a function in 2.7. */
  readonly hasDynamicNames?: boolean;
  /** The names of the positional parameters, for a function of 2.7 that has a tuple among them. */
  readonly parameterShapes?: readonly NameTree[];
  /** Set by `types.coroutine` on a generator function, whose generators can then be awaited. */
  readonly isIterableCoroutine?: boolean;
  /** Set on a module that uses `await` at its top level. Running it gives a coroutine. */
  readonly awaits?: true;
  /** What it is compiled from. A stored unit has none. */
  readonly syntax?: () => UnitSyntax;
  /** A function is compiled when it is first called, since most of a library's never are. */
  readonly body: CompiledBody | (() => CompiledBody);
}

export interface UnitSyntax {
  /** The node that opens the scope, or the expression of a lazily evaluated type. */
  readonly node: Node;
  readonly scope: Scope;
  /** The docstring of a module or class is no part of its unit. */
  readonly doc: string | undefined;
  readonly optimize: number;
  /** Whether its expression statements are echoed, as at the prompt. */
  readonly echoes: boolean;
}

export type NameTree = string | readonly NameTree[];

export interface CompiledBody {
  /**
   * The body of a JavaScript function of `runtime` and `link` that returns the unit's entry points. In a stored unit
   * it is that function.
   */
  readonly javascript: string | (<Entries>(runtime: object, link: object) => Entries);
  /** Four numbers for each site: line, column, end line, end column. Site 0 is the start of the unit. */
  readonly spans: readonly number[];
  readonly children: readonly CodeUnit[];
}

/**
 * Set in the site that a frame notes while it calls a Python function from inside a `try`. It tells the callee that
 * it may hand an exception back by returning undefined, which is many times quicker than a JavaScript `throw`.
 */
export const EXPECTS_FAILURE = 1 << 30;

/** Places in the registers of `runtime/frames.ts`, which compiled code reads and writes directly. */
export const DEPTH_REGISTER = 0;
export const LIMIT_REGISTER = 1;

export function canSuspend({ kind, awaits }: CodeUnit): boolean {
  return kind === "generator" || kind === "coroutine" || kind === "async-generator" || awaits === true;
}

/** How many items a comprehension gathers in one piece: a length at which an array that V8 has grown is just full. */
export const PIECE_LENGTH = 10018;
