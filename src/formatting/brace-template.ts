/**
 * Reading the templates of `str.format`.
 *
 * What is wrong with a template is recorded where it stands, and raised only when formatting gets there.
 */
import { valueError } from "../runtime/exceptions/errors.ts";
import type { Int } from "../runtime/object.ts";
import { narrow } from "../runtime/values.ts";
import { unitsAt } from "../text/code-points.ts";
import { codePointsOf } from "../types/str/building.ts";
import { decimalValue } from "../types/str/characters.ts";

/** `.name` or `[key]`. */
export interface Accessor {
  readonly isAttribute: boolean;
  readonly key: string | Int;
}

/** A field name such as `0.size[2]`. */
export interface FieldPath {
  /** Undefined if it is a number that is too large. */
  readonly first: string | Int | undefined;
  readonly accessors: readonly Accessor[];
  /** What is wrong after the last accessor. */
  readonly fault: string | undefined;
}

export interface Field {
  readonly name: string;
  readonly path: FieldPath;
  readonly conversion: string | undefined;
  readonly spec: string;
  readonly hasNestedFields: boolean;
}

export interface Piece {
  readonly literal: string;
  readonly field: Field | undefined;
}

export interface BraceTemplate {
  readonly pieces: readonly Piece[];
  /** What is wrong after the last piece. */
  readonly fault: string | undefined;
}

const TOO_MANY_DIGITS = "Too many decimal digits in format string";
const MAX_INDEX = 2n ** 63n - 1n;

/** The number that a name spells, or else the name. Undefined if the number is too large. */
function indexOrName(name: string): string | Int | undefined {
  if (name === "") return name;
  let index = 0n;
  for (const code of codePointsOf(name)) {
    const digit = decimalValue(code);
    if (digit === undefined) return name;
    index = index * 10n + BigInt(digit);
    if (index > MAX_INDEX) return undefined;
  }
  return narrow(index);
}

function endOfName(name: string, start: number): number {
  let end = start;
  while (end < name.length && name[end] !== "." && name[end] !== "[") end++;
  return end;
}

/** Adds the accessors from an offset on, and gives the fault that stopped it, if any. */
function readAccessors(name: string, offset: number, accessors: Accessor[]): string | undefined {
  for (let start = offset; start < name.length; ) {
    const isAttribute = name[start] === ".";
    if (!isAttribute && name[start] !== "[") return "Only '.' or '[' may follow ']' in format field specifier";
    const end = isAttribute ? endOfName(name, start + 1) : name.indexOf("]", start);
    if (end < 0) return "Missing ']' in format string";
    const text = name.slice(start + 1, end);
    const key = isAttribute ? text : indexOrName(text);
    if (key === undefined) return TOO_MANY_DIGITS;
    if (key === "") return "Empty attribute in format string";
    accessors.push({ isAttribute, key });
    start = isAttribute ? end : end + 1;
  }
  return undefined;
}

export function parseFieldPath(name: string): FieldPath {
  const end = endOfName(name, 0);
  const accessors: Accessor[] = [];
  const fault = readAccessors(name, end, accessors);
  return { first: indexOrName(name.slice(0, end)), accessors, fault };
}

export function firstOf(path: FieldPath): string | Int {
  if (path.first === undefined) throw valueError(TOO_MANY_DIGITS);
  return path.first;
}

class TemplateReader {
  private offset = 0;
  private fault: string | undefined = undefined;

  constructor(private readonly template: string) {}

  read(): BraceTemplate {
    const pieces: Piece[] = [];
    while (this.offset < this.template.length) {
      const piece = this.readPiece();
      if (this.fault !== undefined) break;
      pieces.push(piece);
    }
    return { pieces, fault: this.fault };
  }

  private fail(fault: string): undefined {
    this.fault ??= fault;
    return undefined;
  }

  private readPiece(): Piece {
    const { template, offset: start } = this;
    let end = start;
    while (end < template.length && template[end] !== "{" && template[end] !== "}") end++;
    const literal = template.slice(start, end);
    this.offset = end + 1;
    if (end === template.length) return { literal, field: undefined };
    const brace = template[end];
    if (template[end + 1] === brace) {
      this.offset++;
      return { literal: literal + brace, field: undefined };
    }
    const isStray = brace === "}" || this.offset === template.length;
    return { literal, field: isStray ? this.fail(`Single '${brace}' encountered in format string`) : this.readField() };
  }

  private readField(): Field | undefined {
    const name = this.readName();
    if (name === undefined) return undefined;
    const conversion = this.template[this.offset] === "!" ? this.readConversion() : undefined;
    const spec = this.template[this.offset++] === "}" ? "" : this.readSpec();
    if (spec === undefined) return undefined;
    return { name, path: parseFieldPath(name), conversion, spec, hasNestedFields: spec.includes("{") };
  }

  /** Stops at the `!`, `:` or `}` that ends the name. */
  private readName(): string | undefined {
    const { template, offset: start } = this;
    for (let isInKey = false; this.offset < template.length; this.offset++) {
      const character = template[this.offset];
      if (isInKey || character === "[") isInKey = character !== "]";
      else if (character === "{") return this.fail("unexpected '{' in field name");
      else if ("!:}".includes(character)) return template.slice(start, this.offset);
    }
    return this.fail("expected '}' before end of string");
  }

  private readConversion(): string | undefined {
    const { template } = this;
    const start = this.offset + 1;
    if (start === template.length) return this.fail("end of string while looking for conversion specifier");
    this.offset = start + unitsAt(template, start);
    if (this.offset < template.length && !":}".includes(template[this.offset])) {
      return this.fail("expected ':' after conversion specifier");
    }
    // CPython marks "no conversion" with a null character.
    return template[start] === "\0" ? undefined : template.slice(start, this.offset);
  }

  private readSpec(): string | undefined {
    const { template, offset: start } = this;
    for (let depth = 1; this.offset < template.length; ) {
      const character = template[this.offset++];
      if (character === "{") depth++;
      else if (character === "}" && --depth === 0) return template.slice(start, this.offset - 1);
    }
    return this.fail("unmatched '{' in format spec");
  }
}

export function parseBraceTemplate(template: string): BraceTemplate {
  return new TemplateReader(template).read();
}
