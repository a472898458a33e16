import type { Expression, Span, Statement } from "../../syntax/tree.ts";
import type { Label, Literal, Local, Operand } from "../ir.ts";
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
  readonly folded: Map<Expression, Literal | undefined>;
}

export type Jump = "break" | "continue" | "return";

/** A construct that `break`, `continue` and `return` must take account of. */
export type Enclosure =
  /** `owned` holds the generators to close if the loop is left early. */
  | { readonly kind: "loop"; readonly break: Label; readonly continue: Label; readonly owned: readonly Local[] }
  /** The jump is noted in `pending`, and taken up again after the clean-up that follows `end`. */
  | { readonly kind: "cleanup"; readonly end: Label; readonly pending: Local; readonly jumps: Jump[] };

export interface UnitDescription {
  readonly scope: Scope;
  readonly span: Span;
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
  /** The local that holds a variable, or its cell. */
  localOf(variable: Variable): Local;
  expression(node: Expression): Operand;
  /** Leaves for the label if the expression's truth equals `sense`. */
  jumpIf(node: Expression, sense: boolean, label: Label): void;
  statements(body: readonly Statement[]): void;
  assign(target: Expression, value: Operand): void;
  /** Makes a function of a nested unit. `extraCells` follow those of its free variables. */
  closure(description: UnitDescription, extraCells?: readonly Operand[]): Operand;
}
