import type { Expression, Node, Span, Statement } from "../../syntax/tree.ts";
import type { Label, Literal, Local, Operand, Procedure } from "../ir.ts";
import type { ResultType } from "../passes/result-types.ts";
import type { Analysis, Scope, Variable } from "../scopes/scope.ts";
import type { CodeUnit } from "../unit.ts";
import type { Builder } from "./builder.ts";

/** What is the same for every unit of one source. */
export interface Compilation {
  readonly analysis: Analysis;
  readonly futureAnnotations: boolean;
  /** 1 drops asserts, and 2 docstrings too. */
  readonly optimize: number;
  /** Expression statements of the module are echoed, as at the prompt. */
  readonly isInteractive: boolean;
  /** The source cares when objects die: see `lifetimes.ts`. */
  readonly watchesLifetimes?: boolean;
  /** Small code matters more than fast code. */
  readonly isCompact?: boolean;
  /** It is a program's own code, which the program may come to watch: see `observation/start.ts`. */
  readonly isObservable?: boolean;
  readonly folded: Map<Expression, Literal | undefined>;
  readonly rules: CompilerRules;
  /** The bits of `co_flags` for 2.7's `__future__` features. */
  readonly futureFlags?: number;
  /** Switches tracing on: it lowers each unit's body in place of `description.body`, and no shortcut skips a node. */
  trace?(context: Context, description: UnitDescription): Operand;
}

/** Where the dialects differ, apart from the constructs that their subclasses of `Lowering` take over. */
export interface CompilerRules {
  lower(compilation: Compilation, description: UnitDescription, positionalCount: number, makeUnit: MakeUnit): Procedure;
  readonly resultType: ResultType;
  /** Corrects a constant that was folded from the operands, or declines it. */
  folded(result: Literal, operands: readonly Literal[]): Literal | undefined;
  /** The builtins that a `for` loop can count through without calling them. */
  readonly counters: readonly string[];
  /** Something cheaper than an expression that only a loop will see, if there is any. */
  loopSource?(context: Context, node: Expression): Operand | undefined;
  /** The builtins that look at their caller's variables. */
  readonly localsReaders: readonly string[];
}

export type MakeUnit = (compilation: Compilation, description: UnitDescription) => CodeUnit;

export type Jump = "break" | "continue" | "return";

/** A construct that `break`, `continue` and `return` must take account of. */
export type Enclosure =
  /** `owned` holds the generators to close if the loop is left early. */
  | { readonly kind: "loop"; readonly break: Label; readonly continue: Label; readonly owned: readonly Local[] }
  /** The jump is noted in `pending`, and taken up again after the clean-up that follows `end`. */
  | { readonly kind: "cleanup"; readonly end: Label; readonly pending: Local; readonly jumps: Jump[] };

export interface UnitDescription {
  readonly scope: Scope;
  readonly span: Node;
  readonly kind?: CodeUnit["kind"];
  readonly firstLine?: number;
  readonly doc?: string;
  readonly parameters?: Pick<
    CodeUnit,
    "positionalOnlyCount" | "positionalCount" | "keywordOnlyCount" | "hasVarargs" | "hasVarkeywords"
  >;
  readonly defaultCount?: number;
  /** Lowers the body, and gives what it returns if it reaches its end. */
  body(context: Context): Operand;
}

/** The state of lowering one unit. The recursive steps are reached through it, so that their files form no cycle. */
export interface Context {
  readonly compilation: Compilation;
  readonly builder: Builder;
  /** The frame's scope, or that of the comprehension being lowered. */
  scope: Scope;
  readonly positionalCount: number;
  readonly enclosures: Enclosure[];
  /** The calls whose generator a loop will own, each with the local to keep it in. */
  readonly claims: Map<Expression, Local>;
  /** Holds the value of a `return` while clean-ups run. */
  readonly returned: Local;
  /** Whether the expression being lowered is part of one that has a shortcut: see `words.ts`. */
  isInsideWords?: boolean;
  /** The local that holds a variable, or its cell. */
  localOf(variable: Variable): Local;
  /** Whether the expression that reads a variable here may also assign to it. */
  mayChange(variable: Variable, span: Span): boolean;
  /** Hands the variables to the call that follows, which may ask for them. */
  publishLocals(span: Span): void;
  expression(node: Expression): Operand;
  /** Leaves for the label if the expression's truth equals `sense`. */
  jumpIf(node: Expression, sense: boolean, label: Label): void;
  statements(body: readonly Statement[]): void;
  assign(target: Expression, value: Operand): void;
  /** Makes a function of a nested unit. `extraCells` follow those of its free variables. */
  closure(description: UnitDescription, extraCells?: readonly Operand[]): Operand;
}
