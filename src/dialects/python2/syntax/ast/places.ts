/** Where 2.7 says that a node is, which is often not where the engine's tree has it start. */
import type { Token } from "../../../../syntax/tokens/token.ts";
import type { BinOp, Expression, Node, Span } from "../../../../syntax/tree.ts";
import { levelOf } from "../grammar/expressions.ts";
import type { ParsedSource } from "../parse.ts";

export type Place = Pick<Span, "line" | "column">;

const keyOf = ({ line, column }: Place): string => `${line}:${column}`;

/** The part with which a node's text begins, if it begins with one. */
function firstPart(node: Node): Expression | undefined {
  switch (node.kind) {
    case "BinOp":
    case "Compare":
      return node.left;
    case "BoolOp":
      return node.values[0];
    case "IfExp":
      return node.body;
    case "Tuple":
      return node.elts[0];
    case "ListComp":
    case "SetComp":
    case "GeneratorExp":
      return node.elt;
    case "DictComp":
      return node.key;
    case "Call":
      return node.func;
    case "Attribute":
    case "Subscript":
      return node.value;
    default:
      return undefined;
  }
}

export class Places {
  private readonly indices: ReadonlyMap<string, number>;

  constructor(private readonly source: ParsedSource) {
    const written = [...source.tokens.entries()].filter(([, token]) => token.text !== "");
    this.indices = new Map(written.map(([index, token]) => [keyOf(token), index]));
  }

  of(node: Node): Place {
    if (node.kind === "BinOp" && this.continuesChain(node)) return this.tokenNear(this.withParentheses(node.right), -1);
    if (node.kind === "Call") return this.of(node.func);
    if (node.kind === "Attribute" || node.kind === "Subscript") return this.of(node.value);
    if (node.kind === "If" && this.tokenNear(node, 0).type === "elif") return this.tokenNear(node, 1);
    if (node.kind === "WithItem") return this.withParentheses(node.contextExpr);
    return this.start(node);
  }

  /** A string of several lines is on the last of them, in no column. */
  column(place: Place): number {
    const token = place.column === 0 ? this.tokenNear(place, 0) : undefined;
    return token?.type === "string" && token.text.includes("\n") ? -1 : place.column;
  }

  /** The second colon of a slice that has nothing after it, or undefined if the step was written out. */
  impliedStep(step: Expression): Place | undefined {
    const colon = { line: step.endLine, column: step.endColumn - 1 };
    return this.indices.has(keyOf(colon)) && this.tokenNear(colon, 0).type === ":" ? colon : undefined;
  }

  tokenNear(place: Place, offset: number): Token {
    return this.source.tokens[(this.indices.get(keyOf(place)) ?? 0) + offset];
  }

  isParenthesised(node: Expression): boolean {
    return this.source.parenthesised.has(node);
  }

  private start(node: Node): Place {
    const part = firstPart(node);
    return part === undefined ? node : this.withParentheses(part);
  }

  private withParentheses(node: Expression): Place {
    const isInBrackets = node.kind === "ListComp" || node.kind === "SetComp" || node.kind === "DictComp";
    return (
      this.source.parenthesised.get(node) ?? (isInBrackets ? this.tokenNear(this.start(node), -1) : this.start(node))
    );
  }

  /** In `a + b - c`, each operation after the first is placed at its operator. */
  private continuesChain({ left, op }: BinOp): boolean {
    return left.kind === "BinOp" && !this.isParenthesised(left) && levelOf(left.op) === levelOf(op);
  }
}
