import fc from "fast-check";
import { expect, test } from "vitest";
import { errorOf } from "./support.js";

const PROGRAMS = [
  "@cache\nasync def f[T](a: T, /, b=1, *c, d, **e) -> T:\n  async with a as (x, *y), b:\n    return [await i for i in y if i]\n",
  "class C(B, metaclass=M):\n  n: int = 0x1F\n  def m(self):\n    global g\n    g += yield self.n[1:2, ...]\n",
  "match p:\n  case {'k': [1, *r], **m} | C(r, x=m) if (n := 2):\n    del a.b\n  case _:\n    pass\n",
  "try:\n  from . import (a as b)\nexcept* E as e:\n  raise X from e\nfinally:\n  assert not a, b'\\x00'\n",
  'for k in {**a, 1: 2.5e3j}:\n  print(f"{k!r:>{w}} {{ {k=}" "é", *(lambda x=1: -x ** 2)(), sep="")\nelse:\n  type A = B\n',
];
const FRAGMENTS = [
  ..."()[]{}:,=*.!'\"\\#\n\t é€0_",
  "",
  " if ",
  " for ",
  " in ",
  " not ",
  " as ",
  "lambda ",
  "f'",
  '"""',
];

const edit = fc.record({ at: fc.nat(), removed: fc.nat(4), inserted: fc.constantFrom(...FRAGMENTS) });

function applyEdit(source, { at, removed, inserted }) {
  const start = at % (source.length + 1);
  return source.slice(0, start) + inserted + source.slice(start + removed);
}

test.each(PROGRAMS)("the unmangled program %# is valid", (source) => {
  expect(errorOf(source)).toBeUndefined();
});

test("a mangled source parses or ends in a syntax error", { timeout: 30_000 }, () => {
  const modes = fc.constantFrom("exec", "exec", "eval", "single");
  const property = fc.property(
    fc.constantFrom(...PROGRAMS),
    fc.array(edit, { minLength: 1, maxLength: 3 }),
    modes,
    (program, edits, mode) => {
      const error = errorOf(edits.reduce(applyEdit, program), { mode });
      return !error || (/^(?:Syntax|Indentation|Tab)Error$/.test(error.type) && Number.isInteger(error.offset));
    },
  );
  fc.assert(property, { seed: 313, numRuns: 4000 });
});
