import type { Parser } from "../parser.ts";
import type { SourceError } from "../source-error.ts";
import type { Token } from "../tokens/token.ts";
import type { Constant, ConstantValue } from "../tree.ts";

const RADIX_PREFIX = /^0[xob]/i;
const FLOAT_MARK = /[.e]/i;

export function parseNumber(parser: Parser): Constant {
  const token = parser.expect("number");
  const { line, column, endLine, endColumn } = token;
  return { kind: "Constant", value: numberValue(parser, token), line, column, endLine, endColumn };
}

function numberValue(parser: Parser, token: Token): ConstantValue {
  const text = token.text.includes("_") ? token.text.replaceAll("_", "") : token.text;
  if (text.endsWith("j") || text.endsWith("J")) return { kind: "imaginary", value: Number(text.slice(0, -1)) };
  const value = Number(text);
  const isDecimal = !RADIX_PREFIX.test(text);
  if (isDecimal && FLOAT_MARK.test(text)) return { kind: "float", value };
  if (Number.isSafeInteger(value)) return { kind: "int", value };
  if (isDecimal && text.length > parser.grammar.maxIntegerDigits) throw tooManyDigits(parser, token, text.length);
  return { kind: "int", value: BigInt(text) };
}

function tooManyDigits({ grammar, scanner }: Parser, { line }: Token, digits: number): SourceError {
  const message =
    `Exceeds the limit (${grammar.maxIntegerDigits} digits) for integer string conversion: value has ${digits} digits; ` +
    "use sys.set_int_max_str_digits() to increase the limit - " +
    "Consider hexadecimal for huge integer literals to avoid decimal conversion limits.";
  return scanner.error("SyntaxError", message, { line, offset: 0, endLine: line, endOffset: 0 });
}
