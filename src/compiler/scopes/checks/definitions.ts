import type {
  Arguments,
  AsyncFunctionDef,
  ClassDef,
  FunctionDef,
  Keyword,
  Lambda,
  TypeAlias,
  TypeParameter,
} from "../../../syntax/tree.ts";
import { allParameters } from "../../../syntax/walk.ts";
import type { GenericNode } from "../scope.ts";
import type { Checker } from "./checker.ts";

export function checkFunction(checker: Checker, node: FunctionDef | AsyncFunctionDef): void {
  const { analysis } = checker;
  checker.visitAll(node.decoratorList);
  checkParameters(checker, node.args);
  checker.checkBinding(node.name, node);
  withTypeParameters(checker, node, () => {
    if (!analysis.futureAnnotations) {
      checker.visitUnpackable(allParameters(node.args).map(({ annotation }) => annotation));
      if (node.returns) checker.visit(node.returns);
    }
    checker.inFrame(analysis.scopeOf(node), () => checker.visitAll(node.body));
  });
}

export function checkLambda(checker: Checker, node: Lambda): void {
  checkParameters(checker, node.args);
  checker.inFrame(checker.analysis.scopeOf(node), () => checker.visit(node.body));
}

function checkParameters(checker: Checker, args: Arguments): void {
  for (const parameter of allParameters(args)) checker.checkBinding(parameter.arg, parameter);
  checker.visitAll(args.defaults);
  checker.visitAll(args.kwDefaults);
}

export function checkClass(checker: Checker, node: ClassDef): void {
  checker.visitAll(node.decoratorList);
  withTypeParameters(checker, node, () => {
    checker.inFrame(checker.analysis.scopeOf(node), () => checker.visitAll(node.body));
    checkKeywords(checker, node.keywords);
    checker.visitUnpackable(node.bases);
    checker.visitAll(node.keywords);
  });
  checker.checkBinding(node.name, node);
}

export function checkTypeAlias(checker: Checker, node: TypeAlias): void {
  withTypeParameters(checker, node, () =>
    checker.inFrame(checker.analysis.scopeOf(node), () => checker.visit(node.value)),
  );
  checker.checkBinding(node.name.id, node);
}

export function checkKeywords(checker: Checker, keywords: readonly Keyword[]): void {
  if (keywords.length === 0) return;
  const lastUses = new Map(keywords.map((keyword) => [keyword.arg, keyword]));
  for (const keyword of keywords) {
    const { arg } = keyword;
    checker.checkBinding(arg, keyword);
    if (arg === undefined || lastUses.get(arg) === keyword) continue;
    const repeat = keywords.filter((other) => other.arg === arg)[1];
    throw checker.reporter.error(`keyword argument repeated: ${arg}`, repeat);
  }
}

function withTypeParameters(checker: Checker, node: GenericNode, body: () => void): void {
  if (node.typeParams.length === 0) {
    body();
    return;
  }
  checker.inFrame(checker.analysis.typeParameterScopeOf(node), () => {
    checkTypeParameters(checker, node.typeParams);
    body();
  });
}

function checkTypeParameters(checker: Checker, parameters: readonly TypeParameter[]): void {
  let followsDefault = false;
  for (const parameter of parameters) {
    const { name, defaultValue } = parameter;
    if (parameter.kind === "TypeVar" && parameter.bound) checker.visit(parameter.bound);
    if (followsDefault && !defaultValue) {
      throw checker.reporter.error(`non-default type parameter '${name}' follows default type parameter`, parameter);
    }
    followsDefault = defaultValue !== undefined;
    checker.visitUnpackable([defaultValue]);
    checker.checkBinding(name, parameter);
  }
}
