/** The node classes of `ast` and their fields, in the notation that their docstrings use. */

export interface Field {
  readonly name: string;
  /** A family of nodes, or `identifier`, `string`, `int` or `constant`. */
  readonly type: string;
  readonly quantity: "" | "?" | "*";
}

/** A direct subclass of `AST`. It is either a choice among `variants`, or a class with `fields` of its own. */
export interface Family {
  readonly variants?: Readonly<Record<string, string>>;
  readonly fields?: string;
  /** Whether its nodes have a place in the source, and whether they must say where that ends. */
  readonly place?: "start" | "whole";
}

const FUNCTION =
  "identifier name, arguments args, stmt* body, expr* decorator_list, expr? returns, string? type_comment, type_param* type_params";
const FOR = "expr target, expr iter, stmt* body, stmt* orelse, string? type_comment";
const BRANCH = "expr test, stmt* body, stmt* orelse";
const WITH = "withitem* items, stmt* body, string? type_comment";
const TRY = "stmt* body, excepthandler* handlers, stmt* orelse, stmt* finalbody";
const COMPREHENSION = "expr elt, comprehension* generators";
const SEQUENCE = "expr* elts, expr_context ctx";

export const CONTEXTS = { Load: "Load", Store: "Store", Del: "Del" } as const;
export const BOOLEAN_OPERATORS = { And: "and", Or: "or" } as const;
export const UNARY_OPERATORS = { Invert: "~", Not: "not", UAdd: "+", USub: "-" } as const;
// biome-ignore format: a word list reads better in rows
export const BINARY_OPERATORS = {
  Add: "+", Sub: "-", Mult: "*", MatMult: "@", Div: "/", Mod: "%", Pow: "**", LShift: "<<", RShift: ">>", BitOr: "|",
  BitXor: "^", BitAnd: "&", FloorDiv: "//",
} as const;
// biome-ignore format: a word list reads better in rows
export const COMPARISONS = {
  Eq: "==", NotEq: "!=", Lt: "<", LtE: "<=", Gt: ">", GtE: ">=", Is: "is", IsNot: "is not", In: "in", NotIn: "not in",
} as const;

export type ContextName = keyof typeof CONTEXTS;

/** The families whose nodes have no fields, with what each node stands for in the engine's own tree. */
export const SYMBOLS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  expr_context: CONTEXTS,
  boolop: BOOLEAN_OPERATORS,
  operator: BINARY_OPERATORS,
  unaryop: UNARY_OPERATORS,
  cmpop: COMPARISONS,
};

export function fieldless(symbols: object): Family {
  return { variants: Object.fromEntries(Object.keys(symbols).map((name) => [name, ""])) };
}

export const FAMILIES: Readonly<Record<string, Family>> = {
  mod: {
    variants: {
      Module: "stmt* body, type_ignore* type_ignores",
      Interactive: "stmt* body",
      Expression: "expr body",
      FunctionType: "expr* argtypes, expr returns",
    },
  },
  stmt: {
    place: "start",
    variants: {
      FunctionDef: FUNCTION,
      AsyncFunctionDef: FUNCTION,
      ClassDef:
        "identifier name, expr* bases, keyword* keywords, stmt* body, expr* decorator_list, type_param* type_params",
      Return: "expr? value",
      Delete: "expr* targets",
      Assign: "expr* targets, expr value, string? type_comment",
      TypeAlias: "expr name, type_param* type_params, expr value",
      AugAssign: "expr target, operator op, expr value",
      AnnAssign: "expr target, expr annotation, expr? value, int simple",
      For: FOR,
      AsyncFor: FOR,
      While: BRANCH,
      If: BRANCH,
      With: WITH,
      AsyncWith: WITH,
      Match: "expr subject, match_case* cases",
      Raise: "expr? exc, expr? cause",
      Try: TRY,
      TryStar: TRY,
      Assert: "expr test, expr? msg",
      Import: "alias* names",
      ImportFrom: "identifier? module, alias* names, int? level",
      Global: "identifier* names",
      Nonlocal: "identifier* names",
      Expr: "expr value",
      Pass: "",
      Break: "",
      Continue: "",
    },
  },
  expr: {
    place: "start",
    variants: {
      BoolOp: "boolop op, expr* values",
      NamedExpr: "expr target, expr value",
      BinOp: "expr left, operator op, expr right",
      UnaryOp: "unaryop op, expr operand",
      Lambda: "arguments args, expr body",
      IfExp: "expr test, expr body, expr orelse",
      Dict: "expr* keys, expr* values",
      Set: "expr* elts",
      ListComp: COMPREHENSION,
      SetComp: COMPREHENSION,
      DictComp: "expr key, expr value, comprehension* generators",
      GeneratorExp: COMPREHENSION,
      Await: "expr value",
      Yield: "expr? value",
      YieldFrom: "expr value",
      Compare: "expr left, cmpop* ops, expr* comparators",
      Call: "expr func, expr* args, keyword* keywords",
      FormattedValue: "expr value, int conversion, expr? format_spec",
      JoinedStr: "expr* values",
      Constant: "constant value, string? kind",
      Attribute: "expr value, identifier attr, expr_context ctx",
      Subscript: "expr value, expr slice, expr_context ctx",
      Starred: "expr value, expr_context ctx",
      Name: "identifier id, expr_context ctx",
      List: SEQUENCE,
      Tuple: SEQUENCE,
      Slice: "expr? lower, expr? upper, expr? step",
    },
  },
  ...Object.fromEntries(Object.entries(SYMBOLS).map(([name, symbols]) => [name, fieldless(symbols)])),
  comprehension: { fields: "expr target, expr iter, expr* ifs, int is_async" },
  excepthandler: { place: "start", variants: { ExceptHandler: "expr? type, identifier? name, stmt* body" } },
  arguments: {
    fields: "arg* posonlyargs, arg* args, arg? vararg, arg* kwonlyargs, expr* kw_defaults, arg? kwarg, expr* defaults",
  },
  arg: { place: "start", fields: "identifier arg, expr? annotation, string? type_comment" },
  keyword: { place: "start", fields: "identifier? arg, expr value" },
  alias: { place: "start", fields: "identifier name, identifier? asname" },
  withitem: { fields: "expr context_expr, expr? optional_vars" },
  match_case: { fields: "pattern pattern, expr? guard, stmt* body" },
  pattern: {
    place: "whole",
    variants: {
      MatchValue: "expr value",
      MatchSingleton: "constant value",
      MatchSequence: "pattern* patterns",
      MatchMapping: "expr* keys, pattern* patterns, identifier? rest",
      MatchClass: "expr cls, pattern* patterns, identifier* kwd_attrs, pattern* kwd_patterns",
      MatchStar: "identifier? name",
      MatchAs: "pattern? pattern, identifier? name",
      MatchOr: "pattern* patterns",
    },
  },
  type_ignore: { variants: { TypeIgnore: "int lineno, string tag" } },
  type_param: {
    place: "whole",
    variants: {
      TypeVar: "identifier name, expr? bound, expr? default_value",
      ParamSpec: "identifier name, expr? default_value",
      TypeVarTuple: "identifier name, expr? default_value",
    },
  },
};

export function parseFields(text: string): Field[] {
  return [...text.matchAll(/(\w+)([?*]?) (\w+)/g)].map(([, type, mark, name]) => ({
    name,
    type,
    quantity: mark === "?" || mark === "*" ? mark : "",
  }));
}

export const PLACE_ATTRIBUTES = ["lineno", "col_offset", "end_lineno", "end_col_offset"];
