/** Numbers and strings. */
import { decodeEscapes } from "../../../../syntax/escapes.ts";
import { SourceError } from "../../../../syntax/source-error.ts";
import type { Token } from "../../../../syntax/tokens/token.ts";
import type { Constant, ConstantValue } from "../../../../syntax/tree.ts";
import { storeCodePoint } from "../../../../text/code-points.ts";
import { UNICODE_LITERALS } from "../features.ts";
import type { Parser } from "./parser.ts";

/** An integer beyond 64 bits is a `long` as it stands. */
export function integerConstant(value: bigint, isLong: boolean): ConstantValue {
  const kind = isLong && BigInt.asIntN(64, value) === value ? "long" : "int";
  return { kind, value: Number.isSafeInteger(Number(value)) ? Number(value) : value };
}

/** A minus sign is part of the literal, which makes the least `int` an `int`. */
export function numberValue(text: string, isNegative: boolean): ConstantValue {
  const sign = isNegative ? -1 : 1;
  if (/j$/i.test(text)) return { kind: "imaginary", value: sign * Number(text.slice(0, -1)) };
  if (/^\d*[.e]/i.test(text)) return { kind: "float", value: sign * Number(text) };
  const digits = text.replace(/l$/i, "");
  const value = BigInt(/^0\d/.test(digits) ? `0o${digits}` : digits);
  return integerConstant(isNegative ? -value : value, digits !== text);
}

/** Thrown to give up a literal, once the parser has been told what is wrong with it. */
const MALFORMED = Symbol("malformed");

/** In a raw `unicode` literal, `\u` and `\U` still work after an odd number of backslashes. */
function decodeRaw(body: string, fail: (message: string) => never): string {
  return body.replace(/\\(?:\\|u[\da-fA-F]{0,4}|U[\da-fA-F]{0,8})/g, (sequence, start: number) => {
    if (sequence === "\\\\") return sequence;
    const code = Number.parseInt(sequence.slice(2), 16);
    const isWhole = sequence.length === (sequence[1] === "u" ? 6 : 10);
    if (isWhole && code <= 0x10ffff) return storeCodePoint(code);
    const place = `bytes in position ${start}-${start + sequence.length - 1}`;
    const reason = isWhole ? "\\Uxxxxxxxx out of range" : "truncated \\uXXXX";
    return fail(`(unicode error) 'rawunicodeescape' codec can't decode ${place}: ${reason}`);
  });
}

function stringValue(
  parser: Parser,
  token: Token,
  fail: (message: string) => never,
): { kind: "str" | "unicode"; value: string } {
  const { literals } = parser;
  const { text } = token;
  const prefix = text.slice(0, text.search(/['"]/)).toLowerCase();
  const quotes = text.startsWith(text[prefix.length].repeat(3), prefix.length) ? 3 : 1;
  const bytes = text.slice(prefix.length + quotes, -quotes);
  const isBytes = !prefix.includes("u") && (prefix.includes("b") || !(parser.features & UNICODE_LITERALS));
  const kind = isBytes ? "str" : "unicode";
  const body = isBytes ? literals.restore(bytes) : literals.decode(bytes, fail);
  if (prefix.includes("r")) return { kind, value: isBytes ? body : decodeRaw(body, fail) };
  const { lookupCharacterName } = literals;
  return { kind, value: decodeEscapes(body, { isBytes, lookupCharacterName, warn() {}, fail }) };
}

/** Adjacent literals are joined, and are `unicode` if any is. */
export function parseStrings(parser: Parser): Constant {
  const tokens = [parser.expect("string")];
  while (parser.at("string")) tokens.push(parser.next());
  const span = parser.spanFrom(tokens[0]);
  const fail = (message: string): never => {
    if (message.startsWith("(value error)")) parser.objection ??= new SourceError("ValueError", "invalid \\x escape");
    else parser.object(message, span);
    throw MALFORMED;
  };
  try {
    const joined = tokens
      .map((token) => stringValue(parser, token, fail))
      .reduce((left, right) => {
        if (left.kind === right.kind) return { kind: left.kind, value: left.value + right.value };
        const bytes = left.kind === "str" ? left.value : right.value;
        const position = bytes.search(/[\x80-\xff]/);
        if (position < 0) return { kind: "unicode", value: left.value + right.value };
        const byte = `byte 0x${bytes.charCodeAt(position).toString(16)} in position ${position}`;
        return fail(`(unicode error) 'ascii' codec can't decode ${byte}: ordinal not in range(128)`);
      });
    return { kind: "Constant", value: joined, ...span };
  } catch (thrown) {
    if (thrown !== MALFORMED) throw thrown;
    return { kind: "Constant", value: { kind: "str", value: "" }, ...span };
  }
}
