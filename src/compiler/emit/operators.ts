/** Arithmetic, comparison and truth. The path for small integers is inline, so each site has its own feedback. */
import type { SupportName } from "../../execution/support.ts";
import type { BinaryOperator } from "../../syntax/tree.ts";
import type { RichComparison } from "../ir.ts";
import { BOOL, FLOAT, INT, isOnly, NONE_TYPE, SMALL_INT, STR } from "../type-set.ts";
import {
  all,
  type Case,
  choose,
  constantNumber,
  type Guard,
  hasItems,
  isFloat,
  isObject,
  isSmallInt,
  isStr,
  type Site,
  type Typed,
  whereNumber,
} from "./guards.ts";
import { member } from "./output.ts";

const MAX = Number.MAX_SAFE_INTEGER;

/** The slot of each operator, and the function that does it for any operands. */
const BINARY: Record<BinaryOperator, readonly [string, SupportName]> = {
  "+": ["add", "add"],
  "-": ["sub", "subtract"],
  "*": ["mul", "multiply"],
  "@": ["matmul", "matrixMultiply"],
  "/": ["truediv", "trueDivide"],
  "//": ["floordiv", "floorDivide"],
  "%": ["mod", "modulo"],
  "**": ["pow", "power"],
  "<<": ["lshift", "leftShift"],
  ">>": ["rshift", "rightShift"],
  "&": ["and", "bitAnd"],
  "|": ["or", "bitOr"],
  "^": ["xor", "bitXor"],
};

const COMPARISONS: Record<RichComparison, readonly [string, SupportName]> = {
  "==": ["eq", "equal"],
  "!=": ["ne", "notEqual"],
  "<": ["lt", "less"],
  "<=": ["le", "lessOrEqual"],
  ">": ["gt", "greater"],
  ">=": ["ge", "greaterOrEqual"],
};

const isInt32 = (value: Typed): Guard => whereNumber(value, (n) => (n | 0) === n, `(${value.code}|0)===${value.code}`);
const isPositive = (value: Typed): Guard => whereNumber(value, (n) => n > 0, `${value.code}>0`);
const isNatural = (value: Typed): Guard => whereNumber(value, (n) => n >= 0, `${value.code}>=0`);
const isShift = (value: Typed): Guard =>
  whereNumber(value, (n) => n >= 0 && n < 31, `${value.code}>=0&&${value.code}<31`);
const staysSafe = (result: string): Guard => `(x=${result})<=${MAX}&&x>=-${MAX}`;

/** When the operator on two small integers is a JavaScript one, and what it gives. */
function smallIntCase({ output }: Site, operator: BinaryOperator, left: Typed, right: Typed): Case {
  const [a, b] = [left.code, right.code];
  const known = constantNumber(right);
  switch (operator) {
    case "+":
    case "-":
      return [staysSafe(`${a}${operator}${b}`), () => "x"];
    case "*":
      // Adding zero turns -0 into 0.
      return [staysSafe(`${a}*${b}`), () => "x+0"];
    case "/":
      return [whereNumber(right, (n) => n !== 0, `${b}!==0`), () => `new ${output.support("PyFloat")}(${a}/${b})`];
    case "//":
      return [isPositive(right), () => `Math.floor(${a}/${b})`];
    case "%":
      return [all(isInt32(left), isNatural(left), isPositive(right)), () => `${a}%${b}`];
    case "**":
      return [known === 2 && staysSafe(`${a}*${a}`), () => "x"];
    case "<<":
      return [all(isShift(right), staysSafe(`${a}*(1<<${b})`)), () => "x"];
    case ">>":
      return [all(isInt32(left), isShift(right)), () => `${a}>>${b}`];
    case "@":
      return [false, () => ""];
    default:
      // JavaScript keeps the low 32 bits of any safe integer, which is all that a narrow mask needs.
      if (operator === "&" && known !== undefined && known >= 0 && known < 2 ** 32)
        return [true, () => `(${a}&${b})>>>0`];
      return [all(isInt32(left), isInt32(right)), () => `${a}${operator}${b}`];
  }
}

/** An operand as a JavaScript number, if it is an exact float or a small integer. */
function asDouble(value: Typed): readonly [Guard, string] {
  if (value.literal?.kind === "float" && Number.isFinite(value.literal.value) && value.literal.value !== 0)
    return [true, `(${value.literal.value})`];
  return isOnly(value.types, SMALL_INT) ? [true, value.code] : [isFloat(value), member(value.code, "value")];
}

/** Float arithmetic is inline only where one side is known to be a float: elsewhere the slot does it. */
function floatOperands(left: Typed, right: Typed): readonly [Guard, string, string] {
  const [[leftGuard, a], [rightGuard, b]] = [asDouble(left), asDouble(right)];
  return [(isOnly(left.types, FLOAT) || isOnly(right.types, FLOAT)) && all(leftGuard, rightGuard), a, b];
}

function floatCase({ output }: Site, operator: BinaryOperator, left: Typed, right: Typed): Case {
  const [guard, a, b] = floatOperands(left, right);
  const applies = operator === "/" ? all(guard, `${b}!==0`) : ["+", "-", "*"].includes(operator) && guard;
  return [applies, () => `new ${output.support("PyFloat")}(${a}${operator}${b})`];
}

export function emitBinary(site: Site, operator: BinaryOperator, inPlace: boolean): string {
  const { output, span } = site;
  const [left, right] = site.operands;
  const [slot, general] = BINARY[operator];
  const slow = (): string => output.call(general, left.code, right.code, ...(inPlace ? ["true"] : []));
  if (!output.isHot) return output.at(span, slow());
  const [applies, value] = smallIntCase(site, operator, left, right);
  const bySlot = (): string => `${member(left.code, inPlace ? "op$i" : "op$", slot)}(${right.code})`;
  return choose(
    [
      [all(isSmallInt(left), isSmallInt(right), applies), value],
      floatCase(site, operator, left, right),
      [operator === "+" && isOnly(left.types | right.types, STR), () => output.at(span, `${left.code}+${right.code}`)],
    ],
    () => output.at(span, choose([[isObject(left), bySlot]], slow)),
  );
}

export function emitUnary({ output, operands: [operand], span }: Site, operator: "+" | "-" | "~"): string {
  const general = ({ "+": "positive", "-": "negate", "~": "invert" } as const)[operator];
  const isNegation = output.isHot && operator === "-";
  return choose([[isNegation && isSmallInt(operand), () => `0-${operand.code}`]], () =>
    output.at(span, output.call(general, operand.code)),
  );
}

export function emitCompare(
  { output, operands: [left, right], span }: Site,
  operator: RichComparison,
  asTruth: boolean,
): string {
  const [slot, general] = COMPARISONS[operator];
  const isEquality = operator === "==" || operator === "!=";
  const native = (a: string, b: string) => (): string => `${a}${operator}${isEquality ? "=" : ""}${b}`;
  const finish = (value: string): string => output.at(span, asTruth ? output.call("truthOf", value) : value);
  const slow = (): string => output.call(general, left.code, right.code);
  if (!output.isHot) return finish(slow());
  const [areFloats, a, b] = floatOperands(left, right);
  const expectsText = isOnly(left.types, STR) || isOnly(right.types, STR);
  return choose(
    [
      [all(isSmallInt(left), isSmallInt(right)), native(left.code, right.code)],
      [areFloats, native(a, b)],
      [isEquality && expectsText && all(isStr(left), isStr(right)), native(left.code, right.code)],
    ],
    () => finish(choose([[isObject(left), () => `${member(left.code, "op$", slot)}(${right.code})`]], slow)),
  );
}

export function emitTruth({ output, operands: [operand], span }: Site): string {
  const { code, types } = operand;
  if (isOnly(types, BOOL)) return code;
  if (isOnly(types, INT | BOOL | STR)) return `!!${code}`;
  if (isOnly(types, NONE_TYPE)) return "false";
  if (!output.isHot) return output.at(span, output.call("truthOf", code));
  return choose(
    [
      [hasItems(operand) === true, () => `${code}.items.length>0`],
      [isObject(operand), () => output.at(span, `${code}.slotTruth()`)],
    ],
    () => `!!${code}`,
  );
}
