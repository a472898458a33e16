import { expect, test } from "vitest";
import { parse } from "../../src/syntax/parse.ts";
import { forEachChild } from "../../src/syntax/walk.ts";
import { storeCodePoint } from "../../src/text/code-points.ts";
import { errorOf } from "./support.js";

const expression = (source, options) => parse(source, { mode: "eval", ...options }).body;
const spanOf = ({ line, column, endLine, endColumn }) => [line, column, endLine, endColumn];

/** The kinds of a tree, as nested text. */
function shape(node) {
  const children = [];
  forEachChild(node, (child) => children.push(shape(child)));
  const label = node.id ?? node.op ?? node.kind;
  return children.length > 0 ? `${label}(${children.join(" ")})` : label;
}

test.each([
  ["a - b - c * d", "-(-(a b) *(c d))"],
  ["-a ** -b ** c", "-(**(a -(**(b c))))"],
  ["not a < b or c and d", "or(not(Compare(a b)) and(c d))"],
  ["match(a)", "Call(match a)"],
  ["type[a]", "Subscript(type a)"],
  ["a[*b]", "Subscript(a Tuple(Starred(b)))"],
  ['f"{a:{b}}"', "JoinedStr(FormattedValue(a JoinedStr(FormattedValue(b))))"],
  ['f"{f"{a}"}"', "JoinedStr(FormattedValue(JoinedStr(FormattedValue(a))))"],
])("the expression %s", (source, expected) => {
  expect(shape(parse(source).body[0].value)).toBe(expected);
});

test.each([
  ["with (a, b): pass", "With(WithItem(a) WithItem(b) Pass)"],
  ["with (a, b) as c: pass", "With(WithItem(Tuple(a b) c) Pass)"],
  ["match [a]: b", "AnnAssign(Subscript(match a) b)"],
  [
    "match [a]:\n case [*_] | None: pass",
    "Match(List(a) MatchCase(MatchOr(MatchSequence(MatchStar) MatchSingleton) Pass))",
  ],
  ["type A[T: b = c] = T", "TypeAlias(A TypeVar(b c) T)"],
  ["if a: pass\nelif b: pass\nelse: break", "If(a Pass If(b Pass Break))"],
])("the statement %j", (source, expected) => {
  expect(shape(parse(source).body[0])).toBe(expected);
});

test.each([
  ["9_007_199_254_740_991", { kind: "int", value: 9007199254740991 }],
  ["0x20000000000000", { kind: "int", value: 2n ** 53n }],
  ["1.", { kind: "float", value: 1 }],
  ["01e1j", { kind: "imaginary", value: 10 }],
  ["'a' r'\\n' '''\r\n'''", { kind: "str", value: "a\\n\n" }],
  ["'\\ud83d\\ude00'", { kind: "str", value: storeCodePoint(0xd83d) + storeCodePoint(0xde00) }],
  ["b'\\xff' b'\\0'", { kind: "bytes", value: Uint8Array.of(255, 0) }],
])("the literal %j", (source, expected) => {
  expect(expression(source).value).toEqual(expected);
});

test("a character name is looked up by the caller", () => {
  const lookupCharacterName = (name) => (name === "BULLET" ? 0x2022 : undefined);
  expect(expression('f"\\N{BULLET}{a}"', { lookupCharacterName }).values[0].value.value).toBe("•");
});

test("a field that ends in = keeps its text and asks for a repr", () => {
  expect(expression('f"{ a + 1 = }"').values).toMatchObject([{ value: { value: " a + 1 = " } }, { conversion: "r" }]);
});

test("names are normalised", () => {
  expect(expression("ﬁn").id).toBe("fin");
});

test("a span includes the parentheses of an operand, but not its own", () => {
  expect(spanOf(expression("((a) +\n b)"))).toEqual([1, 1, 2, 2]);
});

test("columns count UTF-16 units", () => {
  expect(spanOf(expression("'😀', a").elts[1])).toEqual([1, 6, 1, 7]);
});

test("an interactive source holds one statement", () => {
  expect(parse("a; b", { mode: "single" }).body).toHaveLength(2);
  expect(errorOf("a\nb", { mode: "single" }).message).toBe(
    "multiple statements found while compiling a single statement",
  );
});

test("an error quotes its line", () => {
  expect(errorOf("f(a\n b)").text).toBe("f(a");
  expect(errorOf("f(a\n b)", { isFile: true }).text).toBe("f(a\n");
});
