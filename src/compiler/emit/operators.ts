/** Arithmetic, comparison and truth. The path for small integers is inline, so each site has its own feedback. */
import type { SupportName } from "../../execution/support.ts";
import type { BinaryOperator } from "../../syntax/tree.ts";
import type { RichComparison } from "../ir.ts";
import { BOOL, canBe, INT, isOnly, NONE_TYPE, STR } from "../type-set.ts";
import { asDouble, boxing, storeDouble, storeValue } from "./floats.ts";
import {
  all,
  type Case,
  choose,
  codes,
  constantNumber,
  type Guard,
  hasItems,
  isObject,
  isSmallInt,
  isStr,
  type Site,
  type Typed,
  whereNumber,
  withBoxes,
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
  "classic /": ["div", "classicDivide"],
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
const isUint32 = (value: Typed): Guard => whereNumber(value, (n) => n >>> 0 === n, `${value.code}>>>0===${value.code}`);
const isPositive = (value: Typed): Guard => whereNumber(value, (n) => n > 0, `${value.code}>0`);
const isNatural = (value: Typed): Guard => whereNumber(value, (n) => n >= 0, `${value.code}>=0`);
const isShift = (value: Typed): Guard =>
  whereNumber(value, (n) => n >= 0 && n < 31, `${value.code}>=0&&${value.code}<31`);
/** While a site has seen only 32-bit results, V8 knows the first test to hold, and compiles neither. */
const staysSafe = (result: string): Guard => `(((x=${result})|0)===x||Math.abs(x)<=${MAX})`;

/** V8 divides 32-bit integers by a constant without dividing. */
function floorQuotient(left: Typed, right: Typed): string {
  const isShort = constantNumber(right) !== undefined && all(isInt32(left), isNatural(left), isInt32(right));
  return choose([[isShort, () => `(${left.code}|0)/${right.code}|0`]], () => `Math.floor(${left.code}/${right.code})`);
}

/** When the operator on two small integers is a JavaScript one, and what it gives. */
function smallIntCase(operator: BinaryOperator, left: Typed, right: Typed): Case {
  const [a, b] = [left.code, right.code];
  const known = constantNumber(right);
  switch (operator) {
    case "+":
    case "-":
      return [staysSafe(`${a}${operator}${b}`), () => "x"];
    case "*":
      // Adding zero turns -0 into 0.
      return [staysSafe(`${a}*${b}`), () => "x+0"];
    case "//":
    case "classic /":
      return [isPositive(right), () => floorQuotient(left, right)];
    case "%":
      return [all(isInt32(left), isNatural(left), isPositive(right)), () => `${a}%${b}`];
    case "**":
      return [known === 2 && staysSafe(`${a}*${a}`), () => "x"];
    case "<<":
      return [all(isShift(right), staysSafe(`${a}*(1<<${b})`)), () => "x"];
    case ">>":
      return [all(isInt32(left), isShift(right)), () => `${a}>>${b}`];
    case "/":
    case "@":
      return [false, () => ""];
    default:
      // JavaScript keeps the low 32 bits of any safe integer, which is all that a narrow mask needs.
      if (operator === "&" && known !== undefined && known >= 0 && known < 2 ** 32)
        return [true, () => `(${a}&${b})>>>0`];
      return [all(isInt32(left), isInt32(right)), () => `${a}${operator}${b}`];
  }
}

/** The same for operands of up to 32 bits that have no sign, as checksums and ciphers have. */
function unsignedCase(operator: BinaryOperator, left: Typed, right: Typed): Case {
  const [a, b] = [left.code, right.code];
  if (operator === ">>") return [all(isUint32(left), isShift(right)), () => `${a}>>>${b}`];
  return ["&|^".includes(operator) && all(isUint32(left), isUint32(right)), () => `(${a}${operator}${b})>>>0`];
}

function bySlot({ output, operands: [left, right], span }: Site, key: string, slow: () => string): string {
  return output.at(
    span,
    choose([[output.isHot && isObject(left), () => `${member(left.code, "op$", key)}(${right.code})`]], slow),
  );
}

function callBinary({ output, operands }: Site, operator: BinaryOperator, inPlace: boolean): string {
  return output.call(BINARY[operator][1], ...codes(operands), ...(inPlace ? ["true"] : []));
}

function generalBinary(site: Site, operator: BinaryOperator, inPlace: boolean): string {
  const [slot] = BINARY[operator];
  return bySlot(site, inPlace ? `i${slot}` : slot, () => callBinary(site, operator, inPlace));
}

function areSmallInts({ output, operands }: Site): Guard {
  return output.isHot && all(...operands.map(isSmallInt));
}

export function emitBinary(site: Site, operator: BinaryOperator, inPlace: boolean): string {
  const [left, right] = site.operands;
  const signed = smallIntCase(operator, left, right);
  const cases = signed[0] === true ? [signed] : [signed, unsignedCase(operator, left, right)];
  return choose(
    cases.map(([applies, value]) => [all(areSmallInts(site), applies), value]),
    () => generalBinary(site, operator, inPlace),
  );
}

/** The float result in `x`, and whether it stands. A NaN means another type, or a case for the full rules. */
function floatGuard(site: Site, operator: BinaryOperator): Guard {
  const [a, b] = site.operands.map((operand) => asDouble(site.output, operand));
  // An infinite result may be a division by zero or an overflow, which are errors.
  return operator === "/" || operator === "classic /" ? `(x=${a}/${b})-x===0` : `(x=${a}${operator}${b})===x`;
}

/** Arithmetic that leaves a float result unboxed. */
export function emitUnboxedBinary(site: Site, operator: BinaryOperator, inPlace: boolean, result: string): string {
  const { output } = site;
  const general = [...boxing(site), storeValue(output, result, generalBinary(withBoxes(site), operator, inPlace))];
  const floats = `if(${floatGuard(site, operator)}){${storeDouble(output, result, "x")}}else ${general};`;
  const ints = operator !== "/" && areSmallInts(site);
  if (ints === false) return floats;
  const exact = choose([smallIntCase(operator, site.operands[0], site.operands[1])], () =>
    output.at(site.span, callBinary(site, operator, inPlace)),
  );
  return `if(${ints})${storeValue(output, result, exact)};else ${floats}`;
}

export function emitUnboxedNegation(site: Site, result: string): string {
  const { output } = site;
  const [operand] = site.operands;
  const general = [...boxing(site), storeValue(output, result, emitUnary(withBoxes(site), "-"))];
  return `if(typeof ${operand.code}!=="number"&&(x=-${asDouble(output, operand)})===x){${storeDouble(output, result, "x")}}else ${general};`;
}

export function emitReducedProduct({ output, operands, span }: Site, operator: "%" | "&"): string {
  const [a, b, addend, modulus] = codes(operands);
  const general = (): string =>
    output.at(span, output.call(operator === "%" ? "productModulo" : "productMasked", a, b, addend, modulus));
  // The factors are tested rather than their product, so that V8 never sees the multiplication overflow.
  const isShort = (value: Typed, limit: number): Guard =>
    whereNumber(value, (n) => n >= 0 && n < limit, `${value.code}>=0&&${value.code}<${limit}`);
  const limitBeside = (other: Typed): number => Math.floor(2 ** 30 / Math.max(constantNumber(other) ?? 2 ** 15, 1));
  const [first, second, third, fourth] = operands;
  const limits = [first, second].map((factor, index) =>
    constantNumber(factor) === undefined ? limitBeside(operands[1 - index]) : 2 ** 30,
  );
  const fits = all(
    output.isHot,
    operator === "%",
    isShort(first, limits[0]),
    isShort(second, limits[1]),
    isShort(third, 2 ** 30),
    isPositive(fourth),
  );
  return choose([[fits, () => `(${a}*${b}+${addend})%${modulus}`]], general);
}

export function emitUnary({ output, operands: [operand], span }: Site, operator: "+" | "-" | "~"): string {
  const general = ({ "+": "positive", "-": "negate", "~": "invert" } as const)[operator];
  const isNegation = output.isHot && operator === "-";
  return choose([[isNegation && isSmallInt(operand), () => `0-${operand.code}`]], () =>
    output.at(span, output.call(general, operand.code)),
  );
}

export function emitCompare(site: Site, operator: RichComparison, asTruth: boolean, isUnboxed: boolean): string {
  const { output } = site;
  const [left, right] = site.operands;
  const [slot, general] = COMPARISONS[operator];
  const isEquality = operator === "==" || operator === "!=";
  const symbol = isEquality ? `${operator}=` : operator;
  const native = (): string => `${left.code}${symbol}${right.code}`;
  const expectsText = isOnly(left.types, STR) || isOnly(right.types, STR);
  const slow = (): string => {
    const value = bySlot(withBoxes(site), slot, () => output.call(general, left.code, right.code));
    return `(${[...boxing(site), asTruth ? `(x=${value})===true||x!==false&&${output.call("isTrue", "x")}` : value]})`;
  };
  return choose(
    [
      [areSmallInts(site), native],
      [isUnboxed && `(x=${asDouble(output, left)}-${asDouble(output, right)})===x`, () => `x${symbol}0`],
      [isEquality && expectsText && all(isStr(left), isStr(right)), native],
    ],
    slow,
  );
}

export function emitTruth({ output, operands: [operand], span }: Site): string {
  const { code, types } = operand;
  if (isOnly(types, BOOL)) return code;
  if (isOnly(types, INT | BOOL | STR)) return `!!${code}`;
  if (isOnly(types, NONE_TYPE)) return "false";
  if (!output.isHot) return output.at(span, output.call("isTrue", code));
  const general = choose(
    [
      [hasItems(operand) === true, () => `${code}.items.length>0`],
      [isObject(operand), () => output.at(span, `${code}.slotTruth()`)],
    ],
    () => `!!${code}`,
  );
  return canBe(types, BOOL) ? `(${code}===true||${code}!==false&&${general})` : general;
}
