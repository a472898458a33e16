/** Reading a node that a program made, which may hold anything at all. */
import { findAttribute } from "../../runtime/attributes/get.ts";
import { repr } from "../../runtime/conversions.ts";
import { overflowError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { enterNested, leaveNested } from "../../runtime/limits.ts";
import type { Value } from "../../runtime/object.ts";
import { hasType, intValue, None, PyList, typeOf } from "../../runtime/values.ts";
import type { Span } from "../../syntax/tree.ts";
import { nodeClasses } from "./classes.ts";

export type Read<Result> = (value: Value) => Result;

const NOWHERE: Span = { line: 1, column: 0, endLine: 1, endColumn: 0 };

export function readIdentifier(value: Value): string {
  if (typeof value !== "string") throw typeError("AST identifier must be of type str");
  return value;
}

export function readInteger(value: Value): number {
  const integer = intValue(value);
  if (integer === undefined) throw valueError(`invalid integer value: ${repr(value)}`);
  if (typeof integer === "bigint" || integer !== (integer | 0)) {
    throw overflowError("Python int too large to convert to C int");
  }
  return integer;
}

export class Fields {
  constructor(
    private readonly node: Value,
    /** The class that errors name. */
    readonly title: string,
    /** Where it is. A node that has no place of its own is given the start of the source. */
    readonly span: Span = NOWHERE,
  ) {}

  raw(name: string): Value {
    const value = findAttribute(this.node, name);
    if (value === undefined) throw typeError(`required field "${name}" missing from ${this.title}`);
    return value;
  }

  one<Result>(name: string, read: Read<Result>): Result {
    const value = this.raw(name);
    if (value === None) throw valueError(`field '${name}' is required for ${this.title}`);
    return read(value);
  }

  optional<Result>(name: string, read: Read<Result>): Result | undefined {
    const value = findAttribute(this.node, name) ?? None;
    return value === None ? undefined : read(value);
  }

  list<Result>(name: string, read: Read<Result>): Result[] {
    const list = findAttribute(this.node, name) ?? new PyList([]);
    if (list instanceof PyList) return list.items.slice().map((item) => read(item));
    throw typeError(`${this.title} field "${name}" must be a list, not a ${typeOf(list).name}`);
  }

  filledList<Result>(name: string, read: Read<Result>): Result[] {
    const items = this.list(name, read);
    if (items.length === 0) throw valueError(`empty ${name} on ${this.title}`);
    return items;
  }
}

function checkedSpan(span: Span): Span {
  const { line, column, endLine, endColumn } = span;
  if (line > endLine) throw valueError(`AST node line range (${line}, ${endLine}) is not valid`);
  if ((line < 0 && endLine !== line) || (column < 0 && column !== endColumn)) {
    throw valueError(
      `AST node column range (${column}, ${endColumn}) for line range (${line}, ${endLine}) is not valid`,
    );
  }
  if (line === endLine && column > endColumn) {
    throw valueError(`line ${line}, column ${column}-${endColumn} is not a valid range`);
  }
  return span;
}

function spanOf(node: Value, family: string): Span | undefined {
  const { place } = nodeClasses().get(family);
  if (place === undefined) return undefined;
  const fields = new Fields(node, family);
  const required = (name: string): number => readInteger(fields.raw(name));
  const end = (name: string, start: number): number =>
    place === "whole" ? required(name) : (fields.optional(name, readInteger) ?? start);
  const [line, column] = [required("lineno"), required("col_offset")];
  const span = { line, column, endLine: end("end_lineno", line), endColumn: end("end_col_offset", column) };
  return family === "alias" || family === "keyword" ? span : checkedSpan(span);
}

/** The fields of a node whose family has just one class. */
export function fieldsOf(node: Value, family: string): Fields {
  return new Fields(node, family, spanOf(node, family));
}

/** The entry of a table that is named after the node's class. */
export function variantOf<Entry>(node: Value, family: string, table: Readonly<Record<string, Entry>>): [string, Entry] {
  const classes = nodeClasses();
  const { name } = typeOf(node);
  const candidates = Object.hasOwn(table, name) && hasType(node, classes.get(name).type) ? [name] : Object.keys(table);
  const found = candidates.find((candidate) => hasType(node, classes.get(candidate).type));
  if (found === undefined) throw typeError(`expected some sort of ${family}, but got ${repr(node)}`);
  return [found, table[found]];
}

export type Readers<Result> = Readonly<Record<string, (fields: Fields) => Result>>;

export function readVariant<Result>(node: Value, family: string, readers: Readers<Result>): Result {
  const span = spanOf(node, family);
  const [name, read] = variantOf(node, family, readers);
  enterNested(`while traversing '${name}' node`);
  try {
    return read(new Fields(node, name, span));
  } finally {
    leaveNested();
  }
}

/** Reads an operator or a context. */
export function readSymbol<Symbol>(
  fields: Fields,
  name: string,
  family: string,
  table: Record<string, Symbol>,
): Symbol {
  return variantOf(fields.raw(name), family, table)[1];
}
