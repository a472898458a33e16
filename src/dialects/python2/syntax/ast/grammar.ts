/** The node classes of 2.7's `ast`, and their fields. */
import * as shared from "../../../../modules/ast/grammar.ts";

const { MatMult: _, ...operators } = shared.BINARY_OPERATORS;
export const BINARY_OPERATORS = operators;

const BRANCH = "expr test, stmt* body, stmt* orelse";
const COMPREHENSION = "expr elt, comprehension* generators";
const SEQUENCE = "expr* elts, expr_context ctx";

export const FAMILIES: Readonly<Record<string, shared.Family>> = {
  mod: { variants: { Module: "stmt* body", Interactive: "stmt* body", Expression: "expr body", Suite: "stmt* body" } },
  stmt: {
    place: "start",
    variants: {
      FunctionDef: "identifier name, arguments args, stmt* body, expr* decorator_list",
      ClassDef: "identifier name, expr* bases, stmt* body, expr* decorator_list",
      Return: "expr? value",
      Delete: "expr* targets",
      Assign: "expr* targets, expr value",
      AugAssign: "expr target, operator op, expr value",
      Print: "expr? dest, expr* values, bool nl",
      For: "expr target, expr iter, stmt* body, stmt* orelse",
      While: BRANCH,
      If: BRANCH,
      With: "expr context_expr, expr? optional_vars, stmt* body",
      Raise: "expr? type, expr? inst, expr? tback",
      TryExcept: "stmt* body, excepthandler* handlers, stmt* orelse",
      TryFinally: "stmt* body, stmt* finalbody",
      Assert: "expr test, expr? msg",
      Import: "alias* names",
      ImportFrom: "identifier? module, alias* names, int? level",
      Exec: "expr body, expr? globals, expr? locals",
      Global: "identifier* names",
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
      Yield: "expr? value",
      Compare: "expr left, cmpop* ops, expr* comparators",
      Call: "expr func, expr* args, keyword* keywords, expr? starargs, expr? kwargs",
      Repr: "expr value",
      Num: "object n",
      Str: "string s",
      Attribute: "expr value, identifier attr, expr_context ctx",
      Subscript: "expr value, slice slice, expr_context ctx",
      Name: "identifier id, expr_context ctx",
      List: SEQUENCE,
      Tuple: SEQUENCE,
    },
  },
  expr_context: { variants: { Load: "", Store: "", Del: "", AugLoad: "", AugStore: "", Param: "" } },
  slice: {
    variants: {
      Ellipsis: "",
      Slice: "expr? lower, expr? upper, expr? step",
      ExtSlice: "slice* dims",
      Index: "expr value",
    },
  },
  boolop: shared.fieldless(shared.BOOLEAN_OPERATORS),
  operator: shared.fieldless(BINARY_OPERATORS),
  unaryop: shared.fieldless(shared.UNARY_OPERATORS),
  cmpop: shared.fieldless(shared.COMPARISONS),
  comprehension: { fields: "expr target, expr iter, expr* ifs" },
  excepthandler: { place: "start", variants: { ExceptHandler: "expr? type, expr? name, stmt* body" } },
  arguments: { fields: "expr* args, identifier? vararg, identifier? kwarg, expr* defaults" },
  keyword: { fields: "identifier arg, expr value" },
  alias: { fields: "identifier name, identifier? asname" },
};
