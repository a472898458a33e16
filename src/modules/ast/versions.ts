/** `feature_version`: rejects the constructs that an earlier Python 3 lacks. */
import { SourceError } from "../../syntax/source-error.ts";
import { lineText, normalizeNewlines } from "../../syntax/source-lines.ts";
import type { Node } from "../../syntax/tree.ts";
import { forEachChild } from "../../syntax/walk.ts";

type Novelty = readonly [since: number, subject: string];

const BY_KIND: Partial<Record<Node["kind"], Novelty>> = {
  AsyncFunctionDef: [5, "Async functions are"],
  AsyncFor: [5, "Async for loops are"],
  AsyncWith: [5, "Async with statements are"],
  Await: [5, "Await expressions are"],
  NamedExpr: [8, "Assignment expressions are"],
  Match: [10, "Pattern matching is"],
  TryStar: [11, "Except* expressions are"],
  TypeAlias: [12, "Type statement is"],
};

function noveltyOf(node: Node, source: string): Novelty | undefined {
  switch (node.kind) {
    case "AnnAssign":
      return [6, node.simple ? "Variable annotation syntax is" : "Variable annotations syntax is"];
    case "BinOp":
    case "AugAssign":
      return node.op === "@" ? [5, "The '@' operator is"] : undefined;
    case "Comprehension":
      return node.isAsync ? [6, "Async comprehensions are"] : undefined;
    case "Arguments":
      return node.posonlyargs.length > 0 ? [8, "Positional-only parameters are"] : undefined;
    case "TypeVar":
    case "ParamSpec":
    case "TypeVarTuple":
      return node.defaultValue ? [13, "Type parameter defaults are"] : [12, "Type parameter lists are"];
    case "Constant": {
      const isNumber = ["int", "float", "imaginary"].includes(node.value.kind);
      const hasUnderscore = isNumber && lineText(source, node.line).slice(node.column, node.endColumn).includes("_");
      return hasUnderscore ? [6, "Underscores in numeric literals are"] : undefined;
    }
    default:
      return BY_KIND[node.kind];
  }
}

export function checkVersion(root: Node, text: string, version: number): void {
  const source = normalizeNewlines(text);
  const visit = (node: Node): void => {
    forEachChild(node, visit);
    const [since, subject] = noveltyOf(node, source) ?? [0, ""];
    if (version >= since) return;
    const location = { line: node.endLine, offset: node.endColumn + 1, text: lineText(source, node.endLine) };
    throw new SourceError("SyntaxError", `${subject} only supported in Python 3.${since} and greater`, location);
  };
  visit(root);
}
