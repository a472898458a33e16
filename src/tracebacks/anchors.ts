/** What the syntax of a quoted piece of source says about how to underline it. */
import { type ParseMode, parse } from "../syntax/parse.ts";
import { SourceError } from "../syntax/source-error.ts";
import type { Expression, Root, Span } from "../syntax/tree.ts";

/** Offsets into a text. The end is exclusive. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** What can stand between an operand and the operator or bracket that follows it. */
const FILLER = /(?:[\s)\\]|#.*)*/y;

function tryParse(text: string, mode: ParseMode): Root | undefined {
  try {
    return parse(text, { mode });
  } catch (thrown) {
    if (thrown instanceof SourceError) return undefined;
    throw thrown;
  }
}

function offsetOf(text: string, line: number, column: number): number {
  let start = 0;
  for (let current = 1; current < line; current++) start = text.indexOf("\n", start) + 1;
  return start + column;
}

function rangeOf(text: string, span: Span): Range {
  return { start: offsetOf(text, span.line, span.column), end: offsetOf(text, span.endLine, span.endColumn) };
}

function tokenAfter(text: string, operand: Expression): number {
  FILLER.lastIndex = rangeOf(text, operand).end;
  FILLER.test(text);
  return FILLER.lastIndex;
}

function anchorIn(text: string, node: Expression): Range | undefined {
  if (node.kind === "Call") return { start: tokenAfter(text, node.func), end: rangeOf(text, node).end };
  if (node.kind === "Subscript") return { start: tokenAfter(text, node.value), end: rangeOf(text, node).end };
  if (node.kind !== "BinOp") return undefined;
  const start = tokenAfter(text, node.left);
  // CPython takes any second character before the right operand for part of the operator, even a parenthesis.
  const isLong = start + 1 < rangeOf(text, node.right).start && !/[\s\\#]/.test(text[start + 1]);
  return { start, end: start + (isLong ? 2 : 1) };
}

/** The part of an expression that does its work: the operator, the subscript or the list of arguments. */
export function findAnchor(expression: string): Range | undefined {
  const opening = "(\n";
  const text = `${opening}${expression}\n)`;
  const root = tryParse(text, "eval");
  const anchor = root?.kind === "Expression" ? anchorIn(text, root.body) : undefined;
  return anchor && { start: anchor.start - opening.length, end: anchor.end - opening.length };
}

/** Whether the text is `name = call(...)` or `return name(...)` and the range is that call, or it is no code at all. */
export function isSelfEvident(text: string, range: Range): boolean {
  const root = tryParse(text, "exec");
  if (root?.kind !== "Module") return false;
  const statement = root.body.at(0);
  if (statement === undefined) return true;
  if ((statement.kind !== "Return" && statement.kind !== "Assign") || statement.value?.kind !== "Call") return false;
  const names = statement.kind === "Return" ? [statement.value.func] : statement.targets;
  // CPython compares columns in bytes with columns in characters here, so it sees no match after wider text.
  const lastLineStart = text.lastIndexOf("\n") + 1;
  if (/\P{ASCII}/u.test(text.slice(0, range.start) + text.slice(lastLineStart, range.end))) return false;
  const call = rangeOf(text, statement.value);
  return names.length === 1 && names[0].kind === "Name" && call.start === range.start && call.end === range.end;
}
