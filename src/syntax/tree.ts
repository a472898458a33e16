/** The syntax tree. Kinds and fields follow Python's `ast` module, so that its documentation applies. */

/** Lines count from 1. Columns count from 0, in UTF-16 units of the line, and the end is exclusive. */
export interface Span {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

/** "classic /" is 2.7's division, which floors integers. */
export type BinaryOperator =
  "+" | "-" | "*" | "@" | "/" | "classic /" | "%" | "**" | "<<" | ">>" | "|" | "^" | "&" | "//";
/** "`" is 2.7's pair of backticks. */
export type UnaryOperator = "~" | "not" | "+" | "-" | "`";
export type BooleanOperator = "and" | "or";
export type ComparisonOperator = "==" | "!=" | "<" | "<=" | ">" | ">=" | "is" | "is not" | "in" | "not in";

export type ConstantValue =
  | { kind: "none" }
  | { kind: "ellipsis" }
  | { kind: "bool"; value: boolean }
  /** A number while it is a safe integer, a bigint beyond. */
  | { kind: "int"; value: number | bigint }
  | { kind: "float"; value: number }
  /** Only a tree that a program made has a real part, a tuple or a frozenset. */
  | { kind: "imaginary"; value: number; real?: number }
  | { kind: "tuple" | "frozenset"; items: readonly ConstantValue[] }
  /** In the stored form of `text/code-points.ts`. `prefix` records a `u`, which stringified annotations keep. */
  | { kind: "str"; value: string; prefix?: "u" }
  | { kind: "bytes"; value: Uint8Array }
  /** Only in 2.7, where a "str" holds bytes. A "long" is one that an `int` could hold: any larger "int" is one anyway. */
  | { kind: "long"; value: number | bigint }
  | { kind: "unicode"; value: string };

export type Node = Root | Statement | Expression | Pattern | TypeParameter | Part;

/** What a source parses to in the modes "exec", "single" and "eval". */
export type Root = Module | Interactive | ExpressionRoot;

export interface Module extends Span {
  kind: "Module";
  body: Statement[];
}

export interface Interactive extends Span {
  kind: "Interactive";
  body: Statement[];
}

export interface ExpressionRoot extends Span {
  kind: "Expression";
  body: Expression;
}

export type Statement =
  | FunctionDef
  | AsyncFunctionDef
  | ClassDef
  | Return
  | Delete
  | Assign
  | TypeAlias
  | AugAssign
  | AnnAssign
  | For
  | AsyncFor
  | While
  | If
  | With
  | AsyncWith
  | Match
  | Raise
  | Try
  | TryStar
  | Assert
  | Import
  | ImportFrom
  | Global
  | Nonlocal
  | Expr
  | Pass
  | Break
  | Continue
  | Print
  | Exec;

/** Only in 2.7. */
export interface Print extends Span {
  kind: "Print";
  dest: Expression | undefined;
  values: Expression[];
  nl: boolean;
}

/** Only in 2.7. */
export interface Exec extends Span {
  kind: "Exec";
  body: Expression;
  globals: Expression | undefined;
  locals: Expression | undefined;
}

export interface FunctionDef extends Span {
  kind: "FunctionDef";
  name: string;
  args: Arguments;
  body: Statement[];
  decoratorList: Expression[];
  returns: Expression | undefined;
  typeParams: TypeParameter[];
}

export interface AsyncFunctionDef extends Span {
  kind: "AsyncFunctionDef";
  name: string;
  args: Arguments;
  body: Statement[];
  decoratorList: Expression[];
  returns: Expression | undefined;
  typeParams: TypeParameter[];
}

export interface ClassDef extends Span {
  kind: "ClassDef";
  name: string;
  bases: Expression[];
  keywords: Keyword[];
  body: Statement[];
  decoratorList: Expression[];
  typeParams: TypeParameter[];
}

export interface Return extends Span {
  kind: "Return";
  value: Expression | undefined;
}

export interface Delete extends Span {
  kind: "Delete";
  targets: Expression[];
}

export interface Assign extends Span {
  kind: "Assign";
  targets: Expression[];
  value: Expression;
}

export interface TypeAlias extends Span {
  kind: "TypeAlias";
  name: Name;
  typeParams: TypeParameter[];
  value: Expression;
}

export interface AugAssign extends Span {
  kind: "AugAssign";
  target: Name | Attribute | Subscript;
  op: BinaryOperator;
  value: Expression;
}

/** `simple` marks a bare name without parentheses: only its annotation is stored. */
export interface AnnAssign extends Span {
  kind: "AnnAssign";
  target: Name | Attribute | Subscript;
  annotation: Expression;
  value: Expression | undefined;
  simple: boolean;
}

export interface For extends Span {
  kind: "For";
  target: Expression;
  iter: Expression;
  body: Statement[];
  orelse: Statement[];
}

export interface AsyncFor extends Span {
  kind: "AsyncFor";
  target: Expression;
  iter: Expression;
  body: Statement[];
  orelse: Statement[];
}

export interface While extends Span {
  kind: "While";
  test: Expression;
  body: Statement[];
  orelse: Statement[];
}

export interface If extends Span {
  kind: "If";
  test: Expression;
  body: Statement[];
  orelse: Statement[];
}

export interface With extends Span {
  kind: "With";
  items: WithItem[];
  body: Statement[];
}

export interface AsyncWith extends Span {
  kind: "AsyncWith";
  items: WithItem[];
  body: Statement[];
}

export interface Match extends Span {
  kind: "Match";
  subject: Expression;
  cases: MatchCase[];
}

export interface Raise extends Span {
  kind: "Raise";
  exc: Expression | undefined;
  cause: Expression | undefined;
  /** The second and third parts of 2.7's statement. */
  inst?: Expression;
  tback?: Expression;
}

export interface Try extends Span {
  kind: "Try";
  body: Statement[];
  handlers: ExceptHandler[];
  orelse: Statement[];
  finalbody: Statement[];
}

export interface TryStar extends Span {
  kind: "TryStar";
  body: Statement[];
  handlers: ExceptHandler[];
  orelse: Statement[];
  finalbody: Statement[];
}

export interface Assert extends Span {
  kind: "Assert";
  test: Expression;
  msg: Expression | undefined;
}

export interface Import extends Span {
  kind: "Import";
  names: Alias[];
}

export interface ImportFrom extends Span {
  kind: "ImportFrom";
  module: string | undefined;
  names: Alias[];
  level: number;
}

export interface Global extends Span {
  kind: "Global";
  names: string[];
}

export interface Nonlocal extends Span {
  kind: "Nonlocal";
  names: string[];
}

export interface Expr extends Span {
  kind: "Expr";
  value: Expression;
}

export interface Pass extends Span {
  kind: "Pass";
}

export interface Break extends Span {
  kind: "Break";
}

export interface Continue extends Span {
  kind: "Continue";
}

export type Expression =
  | BoolOp
  | NamedExpr
  | BinOp
  | UnaryOp
  | Lambda
  | IfExp
  | Dict
  | SetDisplay
  | ListComp
  | SetComp
  | DictComp
  | GeneratorExp
  | Await
  | Yield
  | YieldFrom
  | Compare
  | Call
  | FormattedValue
  | JoinedStr
  | Constant
  | Attribute
  | Subscript
  | Starred
  | Name
  | List
  | Tuple
  | Slice;

export type ComprehensionExpression = ListComp | SetComp | DictComp | GeneratorExp;

export interface BoolOp extends Span {
  kind: "BoolOp";
  op: BooleanOperator;
  values: Expression[];
}

export interface NamedExpr extends Span {
  kind: "NamedExpr";
  target: Name;
  value: Expression;
}

export interface BinOp extends Span {
  kind: "BinOp";
  left: Expression;
  op: BinaryOperator;
  right: Expression;
}

export interface UnaryOp extends Span {
  kind: "UnaryOp";
  op: UnaryOperator;
  operand: Expression;
}

export interface Lambda extends Span {
  kind: "Lambda";
  args: Arguments;
  body: Expression;
}

export interface IfExp extends Span {
  kind: "IfExp";
  test: Expression;
  body: Expression;
  orelse: Expression;
}

/** A key is absent where the display unpacks a mapping with `**`. */
export interface Dict extends Span {
  kind: "Dict";
  keys: (Expression | undefined)[];
  values: Expression[];
}

export interface SetDisplay extends Span {
  kind: "Set";
  elts: Expression[];
}

export interface ListComp extends Span {
  kind: "ListComp";
  elt: Expression;
  generators: Comprehension[];
}

export interface SetComp extends Span {
  kind: "SetComp";
  elt: Expression;
  generators: Comprehension[];
}

export interface DictComp extends Span {
  kind: "DictComp";
  key: Expression;
  value: Expression;
  generators: Comprehension[];
}

export interface GeneratorExp extends Span {
  kind: "GeneratorExp";
  elt: Expression;
  generators: Comprehension[];
}

export interface Await extends Span {
  kind: "Await";
  value: Expression;
}

export interface Yield extends Span {
  kind: "Yield";
  value: Expression | undefined;
}

export interface YieldFrom extends Span {
  kind: "YieldFrom";
  value: Expression;
}

export interface Compare extends Span {
  kind: "Compare";
  left: Expression;
  ops: ComparisonOperator[];
  comparators: Expression[];
}

export interface Call extends Span {
  kind: "Call";
  func: Expression;
  args: Expression[];
  keywords: Keyword[];
}

export interface FormattedValue extends Span {
  kind: "FormattedValue";
  value: Expression;
  conversion: "s" | "r" | "a" | undefined;
  formatSpec: JoinedStr | undefined;
}

export interface JoinedStr extends Span {
  kind: "JoinedStr";
  values: (Constant | FormattedValue)[];
}

export interface Constant extends Span {
  kind: "Constant";
  value: ConstantValue;
}

export interface Attribute extends Span {
  kind: "Attribute";
  value: Expression;
  attr: string;
}

export interface Subscript extends Span {
  kind: "Subscript";
  value: Expression;
  slice: Expression;
}

export interface Starred extends Span {
  kind: "Starred";
  value: Expression;
}

export interface Name extends Span {
  kind: "Name";
  id: string;
}

export interface List extends Span {
  kind: "List";
  elts: Expression[];
}

export interface Tuple extends Span {
  kind: "Tuple";
  elts: Expression[];
}

export interface Slice extends Span {
  kind: "Slice";
  lower: Expression | undefined;
  upper: Expression | undefined;
  step: Expression | undefined;
}

export type Pattern =
  MatchValue | MatchSingleton | MatchSequence | MatchMapping | MatchClass | MatchStar | MatchAs | MatchOr;

export interface MatchValue extends Span {
  kind: "MatchValue";
  value: Expression;
}

export interface MatchSingleton extends Span {
  kind: "MatchSingleton";
  value: ConstantValue;
}

export interface MatchSequence extends Span {
  kind: "MatchSequence";
  patterns: Pattern[];
}

export interface MatchMapping extends Span {
  kind: "MatchMapping";
  keys: Expression[];
  patterns: Pattern[];
  rest: string | undefined;
}

export interface MatchClass extends Span {
  kind: "MatchClass";
  cls: Expression;
  patterns: Pattern[];
  kwdAttrs: string[];
  kwdPatterns: Pattern[];
}

export interface MatchStar extends Span {
  kind: "MatchStar";
  name: string | undefined;
}

/** With no pattern this is a capture, and with no name either it is the wildcard. */
export interface MatchAs extends Span {
  kind: "MatchAs";
  pattern: Pattern | undefined;
  name: string | undefined;
}

export interface MatchOr extends Span {
  kind: "MatchOr";
  patterns: Pattern[];
}

export type TypeParameter = TypeVar | ParamSpec | TypeVarTuple;

export interface TypeVar extends Span {
  kind: "TypeVar";
  name: string;
  bound: Expression | undefined;
  defaultValue: Expression | undefined;
}

export interface ParamSpec extends Span {
  kind: "ParamSpec";
  name: string;
  defaultValue: Expression | undefined;
}

export interface TypeVarTuple extends Span {
  kind: "TypeVarTuple";
  name: string;
  defaultValue: Expression | undefined;
}

/** The nodes that only ever appear inside one particular kind of parent. */
export type Part = Comprehension | ExceptHandler | Arguments | Arg | Keyword | Alias | WithItem | MatchCase;

export interface Comprehension extends Span {
  kind: "Comprehension";
  target: Expression;
  iter: Expression;
  ifs: Expression[];
  isAsync: boolean;
}

export interface ExceptHandler extends Span {
  kind: "ExceptHandler";
  type: Expression | undefined;
  name: string | undefined;
  /** In 2.7, in place of the name: anything that can be assigned to. */
  target?: Expression;
  body: Statement[];
}

/** `defaults` belong to the last positional parameters; `kwDefaults` lines up with `kwonlyargs`. */
export interface Arguments extends Span {
  kind: "Arguments";
  posonlyargs: Arg[];
  args: Arg[];
  vararg: Arg | undefined;
  kwonlyargs: Arg[];
  kwDefaults: (Expression | undefined)[];
  kwarg: Arg | undefined;
  defaults: Expression[];
}

export interface Arg extends Span {
  kind: "Arg";
  arg: string;
  annotation: Expression | undefined;
  /** In 2.7, the tuple of names that the argument is unpacked into. */
  target?: Expression;
}

/** `arg` is absent for `**mapping`. */
export interface Keyword extends Span {
  kind: "Keyword";
  arg: string | undefined;
  value: Expression;
}

export interface Alias extends Span {
  kind: "Alias";
  name: string;
  asname: string | undefined;
}

export interface WithItem extends Span {
  kind: "WithItem";
  contextExpr: Expression;
  optionalVars: Expression | undefined;
}

export interface MatchCase extends Span {
  kind: "MatchCase";
  pattern: Pattern;
  guard: Expression | undefined;
  body: Statement[];
}
