/** A program's strings, names and docstrings end up inside JavaScript source. They must stay data there. */
import fc from "fast-check";
import { afterEach, describe, expect, test } from "vitest";
import { amphis } from "../support/package.js";

const SETTINGS = { seed: 7, numRuns: 60 };
const BREACH = "globalThis.breached=1";
const FRAGMENTS = [
  ...[
    '"',
    "'",
    "`",
    "\\",
    "${",
    "}",
    "*/",
    "/*",
    "//",
    "<!--",
    "-->",
    "</script>",
    ")",
    "]",
    ";",
    ",",
    "$&",
    "$'",
    "\\u0022",
  ],
  ...["\n", "\r", "\0", "\u2028", "\u2029", "\ufeff", "\ud800", "😀", "é", "__proto__"],
  ...[BREACH, `"+(${BREACH})+"`, `\${${BREACH}}`, `\n${BREACH}//`, `"];${BREACH};["`],
];
const NAMES = `__proto__ constructor prototype toString valueOf hasOwnProperty length arguments eval this undefined NaN
  Infinity null true var let const function new delete typeof void switch case default static enum export super
  runtime link globalThis process require R P F G d n g x y v0 k0 c0 L0 type dict call next second slotCall`.split(
  /\s+/,
);

const texts = fc.string({ unit: fc.constantFrom(...FRAGMENTS), minLength: 1, maxLength: 6 });

/** Spelt in escapes, so that the test does not rest on Python's quoting. */
function literal(text) {
  return `u"${Array.from(text, (character) => `\\U${character.codePointAt(0).toString(16).padStart(8, "0")}`).join("")}"`;
}

afterEach(() => expect(globalThis.breached).toBeUndefined());

describe.each(["3.13", "2.7"])("in %s", (dialect) => {
  const python = new amphis.Interpreter({ dialect });
  const holds = (arbitrary, sourceFor, valueFor) => {
    const check = (given) => void expect(python.run(sourceFor(given)).value).toEqual(valueFor(given));
    fc.assert(fc.property(arbitrary, check), SETTINGS);
  };

  test("a string stays itself wherever the compiler may inline it", () => {
    const sourceFor = (text) => {
      const s = literal(text);
      return `def use(default=${s}):
    for _ in range(2):
        table = {${s}: (${s}, 1)}
        if default == ${s} and default in (${s}, 0) and default in {${s}, 0}:
            made = [table[${s}][0], ${s} + ${s}, u"%s" % default, (${s}.replace(u"{", u"{{").replace(u"}", u"}}")).format()]
    return made
use()`;
    };
    holds(texts, sourceFor, (text) => [text, text + text, text, text]);
  });

  test("a docstring stays itself", () => {
    const sourceFor = (text) =>
      `${literal(text)}\ndef f():\n    ${literal(text)}\nclass C:\n    ${literal(text)}\n[__doc__, f.__doc__, C.__doc__]`;
    // As in CPython, a class refuses a docstring that UTF-8 cannot hold.
    const encodable = texts.filter((text) => text.isWellFormed());
    holds(encodable, sourceFor, (text) => [text, text, text]);
  });

  test.each(NAMES)("%s is an ordinary name", (name) => {
    const source = `class Holder:
    def ${name}(self, ${name}=1):
        return lambda: ${name}
def local():
    ${name} = Holder()
    ${name}.${name} = ${name}.${name}(${name}=2)()
    return ${name}.${name}
${name} = [${name} for ${name} in (3,)]
result = [local(), ${name}, hasattr(object(), "${name}")]
del ${name}
result`;
    expect(python.run(source).value).toEqual([2, [3], false]);
  });
});

describe("in 3.13, any text is safe", () => {
  const python = new amphis.Interpreter();
  const named = texts.filter((text) => !/[\0\ud800]/u.test(text));
  const holds = (source, valueFor) => {
    const check = (text) => void expect(python.run(source, { globals: { text } }).value).toEqual(valueFor(text));
    fc.assert(fc.property(named, check), SETTINGS);
  };

  test("as the name of an attribute, a keyword, a class or a file", () => {
    const source = `holder = type(text, (), {text: 1})()
setattr(holder, text, getattr(holder, text) + 1)
code = compile("lambda **named: named", text, "eval")
[type(holder).__name__, getattr(holder, text), list(eval(code)(**{text: 1})), code.co_filename]`;
    holds(source, (text) => [text, 2, [text], text]);
  });

  test("in an f-string", () => {
    holds(`eval("f" + repr(text.replace("{", "{{").replace("}", "}}") + "{1}"))`, (text) => `${text}1`);
  });

  test("as any identifier of a tree that is compiled", () => {
    const source = `import ast
tree = ast.parse('''
class NAME:
    def NAME(self, *, NAME=0):
        self.NAME = NAME
        return [self.NAME for _ in range(1) for NAME in (lambda: NAME,) * 0 or [0]]
def use():
    global NAME
    match NAME():
        case NAME(NAME=method): return method(NAME=1)
result = use()
''')
for node in ast.walk(tree):
    for field, value in ast.iter_fields(node):
        if value == "NAME": setattr(node, field, "a" + text)
        elif value == ["NAME"]: setattr(node, field, ["a" + text])
names = {}
exec(compile(tree, "tree", "exec"), names)
names["result"], names["a" + text].__name__`;
    holds(source, (text) => [[1], `a${text}`]);
  });
});
