/** String, bytes and f-string literals, and the joining of adjacent ones. */

import { decodeEscapes } from "../escapes.ts";
import type { Parser } from "../parser.ts";
import type { Token } from "../tokens/token.ts";
import type { Constant, ConstantValue, Expression, FormattedValue, JoinedStr, Span } from "../tree.ts";
import { parseAssignedValue } from "./lists.ts";

type Piece = Constant | FormattedValue;

const QUOTE = /["']/;
const NON_ASCII = /\P{ASCII}/u;

export function parseStrings(parser: Parser): Expression {
  const start = parser.peek();
  const pieces: Piece[] = [];
  let isFormatted = false;
  while (parser.at("string") || parser.at("fstring-start")) {
    if (parser.at("string")) {
      pieces.push(parsePlainString(parser));
    } else {
      isFormatted = true;
      addFString(parser, pieces);
    }
  }
  if (!isFormatted && pieces.length === 1) return pieces[0];
  const span = parser.spanFrom(start);
  const chunks = pieces.flatMap((piece) =>
    piece.kind === "Constant" && piece.value.kind === "bytes" ? [piece.value.value] : [],
  );
  if (chunks.length === 0) return isFormatted ? joinedString(pieces, span) : mergeText(pieces)[0];
  if (isFormatted || chunks.length < pieces.length)
    throw parser.errorAtFurthest("cannot mix bytes and nonbytes literals");
  return constant({ kind: "bytes", value: Uint8Array.from(chunks.flatMap((chunk) => [...chunk])) }, span);
}

function constant(value: ConstantValue, { line, column, endLine, endColumn }: Span): Constant {
  return { kind: "Constant", value, line, column, endLine, endColumn };
}

/** Fuses each run of text into one constant. */
function mergeText(pieces: readonly Piece[]): Piece[] {
  const merged: Piece[] = [];
  for (const piece of pieces) {
    const last = merged.at(-1);
    if (
      last?.kind === "Constant" &&
      last.value.kind === "str" &&
      piece.kind === "Constant" &&
      piece.value.kind === "str"
    ) {
      last.value.value += piece.value.value;
      last.endLine = piece.endLine;
      last.endColumn = piece.endColumn;
    } else {
      merged.push(piece);
    }
  }
  return merged;
}

function joinedString(pieces: readonly Piece[], span: Span): JoinedStr {
  const isEmpty = (piece: Piece): boolean =>
    piece.kind === "Constant" && piece.value.kind === "str" && piece.value.value === "";
  return { kind: "JoinedStr", values: mergeText(pieces).filter((piece) => !isEmpty(piece)), ...span };
}

function parsePlainString(parser: Parser): Constant {
  const token = parser.next();
  const { text } = token;
  const prefixLength = text.search(QUOTE);
  const prefix = text.slice(0, prefixLength).toLowerCase();
  const quoteLength = text.length - prefixLength >= 6 && text[prefixLength + 1] === text[prefixLength] ? 3 : 1;
  const body = text.slice(prefixLength + quoteLength, -quoteLength);
  const isBytes = prefix.includes("b");
  if (isBytes && NON_ASCII.test(body)) throw parser.error("bytes can only contain ASCII literal characters", token);
  const value = prefix.includes("r") ? body : decode(parser, token, body, isBytes);
  if (isBytes) return constant({ kind: "bytes", value: Uint8Array.from(value, (byte) => byte.charCodeAt(0)) }, token);
  return constant(text[0] === "u" ? { kind: "str", value, prefix: "u" } : { kind: "str", value }, token);
}

function decode(parser: Parser, token: Token, body: string, isBytes: boolean): string {
  if (!body.includes("\\")) return body;
  const warnings: string[] = [];
  const text = decodeEscapes(body, {
    isBytes,
    lookupCharacterName: parser.lookupCharacterName,
    warn: (message) => warnings.push(message),
    fail(message) {
      throw parser.errorAtFurthest(message);
    },
  });
  // The tokenizer has already warned of a backslash before a brace in an f-string.
  const isKnown = token.type === "fstring-text" && /\\[{}]'$/.test(warnings[0] ?? "");
  if (warnings.length > 0 && !isKnown) parser.warn(warnings[0], token);
  return text;
}

function addFString(parser: Parser, pieces: Piece[]): void {
  const isRaw = /r/i.test(parser.next().text);
  const parts: (Token | Piece)[] = [];
  while (!parser.accept("fstring-end")) {
    if (parser.at("{")) parts.push(...parseField(parser));
    else parts.push(parser.expect("fstring-text"));
  }
  // Text is decoded last, because CPython reports a bad escape at the closing quote.
  for (const part of parts) {
    if ("kind" in part) pieces.push(part);
    else addText(parser, pieces, part, isRaw);
  }
}

function addText(parser: Parser, pieces: Piece[], token: Token, isRaw: boolean): void {
  const value = isRaw ? token.text : decode(parser, token, token.text, false);
  if (value !== "") pieces.push(constant({ kind: "str", value }, token));
}

/** A field gives its value, after its own text if it has the form `{x=}`. */
function parseField(parser: Parser): Piece[] {
  const openIndex = parser.index;
  const open = parser.next();
  const value = parseFieldValue(parser);
  const label = parser.accept("=") && labelOf(parser, openIndex);
  requireNext(parser, ["!", ":", "}"], "'!', or ':', or '}'");
  const letter = parser.at("!") ? parseConversion(parser) : undefined;
  requireNext(parser, [":", "}"], "':' or '}'");
  const formatSpec = parser.at(":") ? parseFormatSpec(parser) : undefined;
  requireNext(parser, ["}"], "'}', or format specs");
  parser.next();
  const implied = label && !formatSpec ? "r" : undefined;
  const conversion = letter ? conversionOf(parser, letter) : implied;
  const field: FormattedValue = { kind: "FormattedValue", value, conversion, formatSpec, ...parser.spanFrom(open) };
  return label ? [label, field] : [field];
}

function requireNext(parser: Parser, allowed: readonly string[], expected: string): void {
  if (!allowed.includes(parser.peek().type)) parser.reject(`f-string: expecting ${expected}`, parser.peek());
}

function parseFieldValue(parser: Parser): Expression {
  const first = parser.peek();
  const followers = ["=", "!", ":", "}"];
  if (followers.includes(first.type))
    parser.reject(`f-string: valid expression required before '${first.text}'`, first);
  const value =
    parser.attempt(parseAssignedValue) ?? parser.reject("f-string: expecting a valid expression after '{'", first);
  requireNext(parser, followers, "'=', or '!', or ':', or '}'");
  return value;
}

/** The source of a field from its brace to the next token, without comments. */
function labelOf(parser: Parser, openIndex: number): Constant {
  const open = parser.tokens[openIndex];
  const next = parser.peek();
  let value = "";
  for (let index = openIndex; index < parser.index; index++) {
    const { type, start } = parser.tokens[index];
    const text = parser.scanner.source.slice(start, parser.tokens[index + 1].start);
    const literalLength = type === "string" || type === "fstring-text" ? parser.tokens[index].text.length : 0;
    value += text.slice(0, literalLength) + text.slice(literalLength).replace(/#.*/g, "");
  }
  const span = { line: open.line, column: open.endColumn, endLine: next.line, endColumn: next.column };
  return constant({ kind: "str", value: value.slice(1) }, span);
}

function parseConversion(parser: Parser): Token {
  const mark = parser.next();
  if (parser.at(":") || parser.at("}")) parser.reject("f-string: missing conversion character", parser.peek());
  const letter = parser.accept("name") ?? parser.reject("f-string: invalid conversion character", parser.peek());
  if (letter.start === mark.start + 1) return letter;
  throw parser.error("f-string: conversion type must come right after the exclamanation mark", mark, letter);
}

function conversionOf(parser: Parser, letter: Token): FormattedValue["conversion"] {
  const { text } = letter;
  if (text === "s" || text === "r" || text === "a") return text;
  throw parser.error(`f-string: invalid conversion character '${text}': expected 's', 'r', or 'a'`, letter);
}

function parseFormatSpec(parser: Parser): JoinedStr {
  const colon = parser.next();
  const pieces: Piece[] = [];
  while (parser.at("{") || parser.at("fstring-text")) {
    if (parser.at("{")) pieces.push(...parseField(parser));
    // CPython 3.13.0 decodes the escapes of a format spec even in a raw f-string.
    else addText(parser, pieces, parser.next(), false);
  }
  return joinedString(pieces, parser.spanFrom(colon));
}
