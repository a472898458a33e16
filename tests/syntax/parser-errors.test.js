import { rejects } from "./support.js";

// biome-ignore format: one case to a row
rejects("expressions", [
  ["total = 1 +", "invalid syntax", [1, 12, 1, 13]],
  ["point = (1 2)", "invalid syntax. Perhaps you forgot a comma?", [1, 10, 1, 13]],
  ["größe = [a b]", "invalid syntax. Perhaps you forgot a comma?", [1, 10, 1, 13]],
  ["f(a\n  b)", "invalid syntax. Perhaps you forgot a comma?", [1, 3, 2, 4]],
  ["print \"hello\"", "Missing parentheses in call to 'print'. Did you mean print(...)?", [1, 1, 1, 14]],
  ["a = b if c", "expected 'else' after 'if' expression", [1, 5, 1, 11]],
  ["a + not b", "'not' after an operator must be parenthesized", [1, 5, 1, 10]],
  ["-not b", "'not' after an operator must be parenthesized", [1, 2, 1, 7]],
  ["(*rest)", "cannot use starred expression here", [1, 2, 1, 7]],
  ["(**rest)", "cannot use double starred expression here", [1, 2, 1, 4]],
  ["a <> b", "invalid syntax", [1, 3, 1, 5]],
  ["[*a for a in b]", "iterable unpacking cannot be used in comprehension", [1, 2, 1, 4]],
  ["[a, b for a in c]", "did you forget parentheses around the comprehension target?", [1, 2, 1, 6]],
  ["grid[a, b for a in c]", "did you forget parentheses around the comprehension target?", [1, 6, 1, 10]],
  ["[a for a b]", "'in' expected after for-loop variables", [1, 10, 1, 11]],
  ["{**a for a in b}", "dict unpacking cannot be used in dict comprehension", [1, 2, 1, 4]],
  ["{1: 2, 3}", "':' expected after dictionary key", [1, 8, 1, 0]],
  ["{1:}", "expression expected after dictionary key and ':'", [1, 3, 1, 4]],
  ["{1: *a}", "cannot use a starred expression in a dictionary value", [1, 5, 1, 7]],
  ["rows[*]", "Invalid star expression", [1, 7, 1, 8]],
  ["(a.b := 1)", "cannot use assignment expressions with attribute", [1, 2, 1, 5]],
]);

// biome-ignore format: one case to a row
rejects("assignments", [
  ["if a = 1: pass", "invalid syntax. Maybe you meant '==' or ':=' instead of '='?", [1, 4, 1, 9]],
  ["while a.b = 1: pass", "cannot assign to attribute here. Maybe you meant '==' instead of '='?", [1, 7, 1, 10]],
  ["f() = 1", "cannot assign to function call here. Maybe you meant '==' instead of '='?", [1, 1, 1, 4]],
  ["a = 1 = b", "cannot assign to literal", [1, 5, 1, 6]],
  ["None = 1", "cannot assign to None", [1, 1, 1, 5]],
  ["(a, 1) = b", "cannot assign to literal", [1, 5, 1, 6]],
  ["a + 1 += 2", "'expression' is an illegal expression for augmented assignment", [1, 1, 1, 6]],
  ["a, b += 1", "'tuple' is an illegal expression for augmented assignment", [1, 1, 1, 5]],
  ["a, b: int", "only single target (not tuple) can be annotated", [1, 1, 1, 2]],
  ["[a]: int", "only single target (not list) can be annotated", [1, 1, 1, 4]],
  ["f(): int", "illegal target for annotation", [1, 1, 1, 4]],
  ["yield a = 1", "assignment to yield expression not possible", [1, 1, 1, 8]],
  ["del f()", "cannot delete function call", [1, 5, 1, 8]],
  ["del (a, *b)", "cannot delete starred", [1, 9, 1, 11]],
  ["for f() in a: pass", "cannot assign to function call", [1, 5, 1, 8]],
  ["with a as f(): pass", "cannot assign to function call", [1, 11, 1, 14]],
]);

// biome-ignore format: one case to a row
rejects("calls", [
  ["f(a=1, b)", "positional argument follows keyword argument", [1, 9, 1, 10]],
  ["f(**a, b)", "positional argument follows keyword argument unpacking", [1, 9, 1, 10]],
  ["f(**a, *b)", "iterable argument unpacking follows keyword argument unpacking", [1, 6, 1, 10]],
  ["f(a for a in b, 1)", "Generator expression must be parenthesized", [1, 3, 1, 15]],
  ["f(1, a for a in b)", "Generator expression must be parenthesized", [1, 6, 1, 18]],
  ["f(a.b=1)", "expression cannot contain assignment, perhaps you meant \"==\"?", [1, 3, 1, 7]],
  ["f(True=1)", "cannot assign to True", [1, 3, 1, 8]],
  ["f(a=)", "expected argument value expression", [1, 3, 1, 5]],
  ["f(a=b for b in c)", "invalid syntax. Maybe you meant '==' or ':=' instead of '='?", [1, 3, 1, 5]],
  ["f(*a=1)", "cannot assign to iterable argument unpacking", [1, 3, 1, 7]],
  ["f(**a=1)", "cannot assign to keyword argument unpacking", [1, 3, 1, 8]],
  ["class C(a for a in b): pass", "invalid syntax", [1, 11, 1, 14]],
]);

// biome-ignore format: one case to a row
rejects("parameters", [
  ["def f(a=1, b): pass", "parameter without a default follows parameter with a default", [1, 12, 1, 13]],
  ["def f(/, a): pass", "at least one argument must precede /", [1, 7, 1, 8]],
  ["def f(a, /, b, /): pass", "/ may appear only once", [1, 16, 1, 17]],
  ["def f(*a, /): pass", "/ must be ahead of *", [1, 11, 1, 12]],
  ["def f(a, / *b): pass", "expected comma between / and *", [1, 12, 1, 13]],
  ["def f(*): pass", "named arguments must follow bare *", [1, 7, 1, 8]],
  ["lambda *: 1", "named arguments must follow bare *", [1, 9, 1, 10]],
  ["def f(*a, *b): pass", "* argument may appear only once", [1, 11, 1, 12]],
  ["def f(*a=1): pass", "var-positional argument cannot have default value", [1, 9, 1, 10]],
  ["def f(**a=1): pass", "var-keyword argument cannot have default value", [1, 10, 1, 11]],
  ["def f(**a, b): pass", "arguments cannot follow var-keyword argument", [1, 12, 1, 13]],
  ["def f(a=): pass", "expected default value expression", [1, 8, 1, 9]],
  ["def f((a, b)): pass", "Function parameters cannot be parenthesized", [1, 7, 1, 13]],
  ["lambda (a): 1", "Lambda expression parameters cannot be parenthesized", [1, 8, 1, 11]],
  ["def f[](): pass", "Type parameter list cannot be empty", [1, 7, 1, 7]],
  ["def f[*T: int](): pass", "cannot use bound with TypeVarTuple", [1, 9, 1, 14]],
]);

// biome-ignore format: one case to a row
rejects("statements", [
  ["if a\n  b", "expected ':'", [1, 5, 1, 6]],
  ["for a in b\n  c", "expected ':'", [1, 11, 1, 12]],
  ["if a: b\nelse c", "expected ':'", [2, 6, 2, 7]],
  ["def f: pass", "expected '('", [1, 6, 1, 7]],
  ["def f()\n  pass", "expected ':'", [1, 8, 1, 9]],
  ["class C\n  pass", "expected ':'", [1, 8, 1, 9]],
  ["try:\n  a\nb", "expected 'except' or 'finally' block", [3, 1, 3, 2]],
  ["try: a\nexcept A, B: b", "multiple exception types must be parenthesized", [2, 8, 2, 12]],
  ["try: a\nexcept*: b", "expected one or more exception types", [2, 8, 2, 9]],
  ["try: a\nexcept A: b\nexcept* B: c", "cannot have both 'except' and 'except*' on the same 'try'", [3, 1, 3, 8]],
  ["import", "Expected one or more names after 'import'", [1, 7, 1, 7]],
  ["import a from b", "Did you mean to use 'from ... import ...' instead?", [1, 1, 1, 16]],
  ["from a import b,", "trailing comma not allowed without surrounding parentheses", [1, 17, 1, 18]],
]);

// biome-ignore format: one case to a row
rejects("patterns", [
  ["match a\n  case 1: b", "expected ':'", [1, 8, 1, 9]],
  ["match a:\n  case 1 as _: b", "cannot use '_' as a target", [2, 13, 2, 14]],
  ["match a:\n  case 1 as 2: b", "invalid pattern target", [2, 13, 2, 14]],
  ["match a:\n  case C(x=1, 2): b", "positional patterns follow keyword patterns", [2, 15, 2, 16]],
  ["match a:\n  case 1 + 2: b", "imaginary number required in complex literal", [2, 12, 2, 13]],
  ["match a:\n  case 1j + 2j: b", "real number required in complex literal", [2, 8, 2, 10]],
  ["match a:\n  case *rest: b", "invalid syntax", [2, 13, 2, 14]],
  ["match a:\n  case {**rest, 1: x}: b", "invalid syntax", [2, 17, 2, 18]],
]);
