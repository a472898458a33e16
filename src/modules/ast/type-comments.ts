/** Finds the `# type:` comments of a source, and the node that each belongs to by the token before it. */
import { python3Grammar } from "../../syntax/grammar.ts";
import { SourceError } from "../../syntax/source-error.ts";
import { lineText, normalizeNewlines } from "../../syntax/source-lines.ts";
import { Scanner } from "../../syntax/tokens/scanner.ts";
import { NO_COLUMN, type Token } from "../../syntax/tokens/token.ts";
import { Tokenizer } from "../../syntax/tokens/tokenizer.ts";
import type { Node, Span } from "../../syntax/tree.ts";
import { forEachChild } from "../../syntax/walk.ts";

const TYPE_COMMENT = /^#[ \t]*type:[ \t]*(.*)/s;
const IGNORE = /^ignore(?![A-Za-z\d\u0080-\uffff])(.*)/s;

interface Comment {
  readonly text: string;
  readonly line: number;
  readonly column: number;
  /** The code on either side of it. */
  readonly before: readonly Token[];
  after?: Token;
}

class CommentFinder extends Tokenizer {
  readonly comments: Comment[] = [];
  private recent: Token[] = [];

  protected override skipComment(): void {
    const { scanner } = this;
    super.skipComment();
    const { text, line, column } = scanner.token("stray", scanner.tokenText());
    const content = TYPE_COMMENT.exec(text)?.[1];
    if (content !== undefined) this.comments.push({ text: content, line, column, before: this.recent });
  }

  readAll(): void {
    for (let token = this.next(), placed = 0; token.type !== "end"; token = this.next()) {
      if (token.type === "newline" || token.column === NO_COLUMN) continue;
      this.recent = [token, ...this.recent.slice(0, 1)];
      while (placed < this.comments.length) this.comments[placed++].after = token;
    }
  }
}

const endsWith = (node: Span, token: Span | undefined): boolean =>
  node.endLine === token?.endLine && node.endColumn === token.endColumn;

function startsBefore(first: Span, second: Span): boolean {
  return first.line < second.line || (first.line === second.line && first.column < second.column);
}

/** The parameter that a comment follows. Its default and its comma may come between. */
function parameterBefore(node: Extract<Node, { kind: "Arguments" }>, { before: [last] }: Comment): Node | undefined {
  const all = [...node.posonlyargs, ...node.args, node.vararg, ...node.kwonlyargs, node.kwarg];
  return all.findLast((parameter) => parameter !== undefined && !startsBefore(last, parameter));
}

function ownerWithin(node: Node, comment: Comment): Node | undefined {
  const [last] = comment.before;
  if (node.kind === "Assign") return endsWith(node, last) && last.endLine === comment.line ? node : undefined;
  const isFunction = node.kind === "FunctionDef" || node.kind === "AsyncFunctionDef";
  if (
    !isFunction &&
    node.kind !== "For" &&
    node.kind !== "AsyncFor" &&
    node.kind !== "With" &&
    node.kind !== "AsyncWith"
  ) {
    return undefined;
  }
  if (startsBefore(last, node) || !startsBefore(last, node.body[0])) return undefined;
  if (last.type === ":") return isFunction || last.line === comment.line ? node : undefined;
  const endsParameter = last.type === "," || comment.after?.type === ")";
  return isFunction && endsParameter ? parameterBefore(node.args, comment) : undefined;
}

function ownerOf(root: Node, comment: Comment): Node | undefined {
  let owner: Node | undefined;
  const visit = (node: Node): void => {
    if (node.line > comment.line) return;
    owner ??= ownerWithin(node, comment);
    if (owner === undefined) forEachChild(node, visit);
  };
  if (comment.before.length > 0) visit(root);
  return owner;
}

export interface TypeComments {
  readonly owned: Map<Node, string>;
  readonly ignored: { lineno: number; tag: string }[];
}

export function findTypeComments(root: Node, text: string): TypeComments {
  const source = normalizeNewlines(text);
  const finder = new CommentFinder(new Scanner(source, undefined, () => {}), python3Grammar, false);
  finder.readAll();
  const found: TypeComments = { owned: new Map(), ignored: [] };
  for (const comment of finder.comments) {
    const { line, column } = comment;
    const fail = (message: string): SourceError =>
      new SourceError("SyntaxError", message, { line, offset: column + 1, text: lineText(source, line) });
    const tag = IGNORE.exec(comment.text)?.[1];
    const [last, previous] = comment.before;
    if (tag === undefined && last?.type === "," && previous?.type === "*")
      throw fail("bare * has associated type comment");
    const owner = tag === undefined ? ownerOf(root, comment) : undefined;
    if (tag !== undefined) found.ignored.push({ lineno: line, tag });
    else if (owner !== undefined && !found.owned.has(owner)) found.owned.set(owner, comment.text);
    else throw fail(owner?.kind.endsWith("Def") ? "Cannot have two type comments on def" : "invalid syntax");
  }
  return found;
}
