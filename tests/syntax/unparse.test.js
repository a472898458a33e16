import { expect, test } from "vitest";
import { parse } from "../../src/syntax/parse.ts";
import { unparse } from "../../src/syntax/unparse.ts";

// biome-ignore format: one case to a row
const CASES = [
  ["dict[str,list[ int ]]", "dict[str, list[int]]"],
  ["(a|b)|(c|d)", "a | b | (c | d)"],
  ["(a**b)**-c", "(a ** b) ** (-c)"],
  ["not(a and(b or c))", "not (a and (b or c))"],
  ["(a,)", "(a,)"],
  ["a[()]", "a[()]"],
  ["a[1:2,::3,*b]", "a[1:2, ::3, *b]"],
  ["(a if b else c)if d else e", "(a if b else c) if d else e"],
  ["lambda a,/,b=1,*,c,**d:0", "lambda a, /, b=1, *, c, **d: 0"],
  ["lambda*a:0", "lambda*a: 0"],
  ["f(a for a in b if c)", "f(a for a in b if c)"],
  ["f(*a,b=1,**c)", "f(*a, b=1, **c)"],
  ["{**a,1:{2}}", "{**a, 1: {2}}"],
  ["{a:b for a,b in c}", "{a: b for a, b in c}"],
  ["1 .real", "1 .real"],
  ["0x10+1e16+1e-5+2.0j+1e999", "16 + 1e+16 + 1e-05 + 2j + 1e309"],
  ["\"it's\\n\"", "\"it's\\n\""],
  ["u\"é\\xa0\"", "u'é\\xa0'"],
  ["b\"\\xff\"", "b'\\xff'"],
  ["f\"{a!r:>{b}}{{\"", "f'{a!r:>{b}}{{'"],
  ["f\"{ {1} }\"", "f'{ {1}}'"],
  ["a<b is not c", "a < b is not c"],
  ["...", "..."],
];

test.each(CASES)("%s is stored as %s", (source, expected) => {
  expect(unparse(parse(source, { mode: "eval" }).body)).toBe(expected);
});
