import type { Arg, Arguments, Node } from "./tree.ts";

export type Visit = (node: Node) => void;

/** Calls `visit` on each direct child of a node, in the order of its fields. */
export function forEachChild(node: Node, visit: Visit): void {
  for (const field of childFields(node)) {
    if (Array.isArray(field)) {
      for (const child of field) if (child) visit(child);
    } else if (field) {
      visit(field);
    }
  }
}

/** Every parameter, in the order of `co_varnames`. */
export function allParameters({ posonlyargs, args, kwonlyargs, vararg, kwarg }: Arguments): Arg[] {
  const parameters = posonlyargs.concat(args, kwonlyargs);
  if (vararg) parameters.push(vararg);
  if (kwarg) parameters.push(kwarg);
  return parameters;
}

type Field = Node | undefined | (Node | undefined)[];

function childFields(node: Node): readonly Field[] {
  switch (node.kind) {
    case "Name":
    case "Constant":
    case "Pass":
    case "Break":
    case "Continue":
    case "Global":
    case "Nonlocal":
    case "Alias":
    case "MatchSingleton":
    case "MatchStar":
      return [];
    case "Module":
    case "Interactive":
    case "Expression":
      return [node.body];
    case "Return":
    case "Expr":
    case "Await":
    case "Yield":
    case "YieldFrom":
    case "Attribute":
    case "Starred":
    case "Keyword":
    case "MatchValue":
      return [node.value];
    case "FunctionDef":
    case "AsyncFunctionDef":
      return [node.args, node.body, node.decoratorList, node.returns, node.typeParams];
    case "ClassDef":
      return [node.bases, node.keywords, node.body, node.decoratorList, node.typeParams];
    case "Delete":
      return [node.targets];
    case "Assign":
      return [node.targets, node.value];
    case "TypeAlias":
      return [node.name, node.typeParams, node.value];
    case "AugAssign":
    case "NamedExpr":
      return [node.target, node.value];
    case "AnnAssign":
      return [node.target, node.annotation, node.value];
    case "For":
    case "AsyncFor":
      return [node.target, node.iter, node.body, node.orelse];
    case "While":
    case "If":
    case "IfExp":
      return [node.test, node.body, node.orelse];
    case "With":
    case "AsyncWith":
      return [node.items, node.body];
    case "Match":
      return [node.subject, node.cases];
    case "Raise":
      return [node.exc, node.cause, node.inst, node.tback];
    case "Print":
      return [node.dest, node.values];
    case "Exec":
      return [node.body, node.globals, node.locals];
    case "Try":
    case "TryStar":
      return [node.body, node.handlers, node.orelse, node.finalbody];
    case "Assert":
      return [node.test, node.msg];
    case "Import":
    case "ImportFrom":
      return [node.names];
    case "BoolOp":
    case "JoinedStr":
      return [node.values];
    case "BinOp":
      return [node.left, node.right];
    case "UnaryOp":
      return [node.operand];
    case "Lambda":
      return [node.args, node.body];
    case "Dict":
      return [node.keys, node.values];
    case "Set":
    case "List":
    case "Tuple":
      return [node.elts];
    case "ListComp":
    case "SetComp":
    case "GeneratorExp":
      return [node.elt, node.generators];
    case "DictComp":
      return [node.key, node.value, node.generators];
    case "Compare":
      return [node.left, node.comparators];
    case "Call":
      return [node.func, node.args, node.keywords];
    case "FormattedValue":
      return [node.value, node.formatSpec];
    case "Subscript":
      return [node.value, node.slice];
    case "Slice":
      return [node.lower, node.upper, node.step];
    case "MatchSequence":
    case "MatchOr":
      return [node.patterns];
    case "MatchMapping":
      return [node.keys, node.patterns];
    case "MatchClass":
      return [node.cls, node.patterns, node.kwdPatterns];
    case "MatchAs":
      return [node.pattern];
    case "TypeVar":
      return [node.bound, node.defaultValue];
    case "ParamSpec":
    case "TypeVarTuple":
      return [node.defaultValue];
    case "Comprehension":
      return [node.target, node.iter, node.ifs];
    case "ExceptHandler":
      return [node.type, node.target, node.body];
    case "Arguments":
      return [node.posonlyargs, node.args, node.vararg, node.kwonlyargs, node.kwDefaults, node.kwarg, node.defaults];
    case "Arg":
      return [node.annotation];
    case "WithItem":
      return [node.contextExpr, node.optionalVars];
    case "MatchCase":
      return [node.pattern, node.guard, node.body];
  }
}
