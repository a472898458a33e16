import { rejects } from "./support.js";

// biome-ignore format: one case to a row
rejects("declarations", [
  ["def f(a):\n  global a", "name 'a' is parameter and global", [2, 3, 2, 11]],
  ["def f():\n  a\n  global a", "name 'a' is used prior to global declaration", [3, 3, 3, 11]],
  ["def f():\n  a = 1\n  nonlocal a", "name 'a' is assigned to before nonlocal declaration", [3, 3, 3, 13]],
  ["def f():\n  global a\n  a: int", "annotated name 'a' can't be global", [3, 3, 3, 9]],
  ["nonlocal a", "nonlocal declaration not allowed at module level", [1, 1, 1, 11]],
  ["def f():\n  nonlocal a", "no binding for nonlocal 'a' found", [2, 3, 2, 13]],
  ["def f():\n  global a\n  nonlocal a", "name 'a' is nonlocal and global", [2, 3, 2, 11]],
  ["def f(a, a): pass", "duplicate argument 'a' in function definition", [1, 10, 1, 11]],
  ["def f():\n  from a import *", "import * only allowed at module level", [2, 17, 2, 18]],
]);

// biome-ignore format: one case to a row
rejects("control flow", [
  ["return", "'return' outside function", [1, 1, 1, 7]],
  ["\"é\"; return", "'return' outside function", [1, 7, 1, 13]],
  ["class C: yield", "'yield' outside function", [1, 10, 1, 15]],
  ["await a", "'await' outside function", [1, 1, 1, 8]],
  ["def f(): await a", "'await' outside async function", [1, 10, 1, 17]],
  ["def f():\n  async with a: pass", "'async with' outside async function", [2, 3, 2, 21]],
  ["async def f(): yield from a", "'yield from' inside async function", [1, 16, 1, 28]],
  ["async def f():\n  yield\n  return 1", "'return' with value in async generator", [3, 3, 3, 11]],
  ["break", "'break' outside loop", [1, 1, 1, 6]],
  ["for a in b: pass\nelse: continue", "'continue' not properly in loop", [2, 7, 2, 15]],
  ["while a:\n  def f(): break", "'break' outside loop", [2, 12, 2, 17]],
  ["while a:\n  try: b\n  except* E: break", "'break', 'continue' and 'return' cannot appear in an except* block", [3, 14, 3, 19]],
  ["try: a\nexcept: b\nexcept E: c", "default 'except:' must be last", [2, 1, 2, 10]],
]);

// biome-ignore format: one case to a row
rejects("comprehensions", [
  ["def f(): [(yield) for a in b]", "'yield' inside list comprehension", [1, 12, 1, 17]],
  ["def f(): [a async for a in b]", "asynchronous comprehension outside of an asynchronous function", [1, 10, 1, 30]],
  ["[a := 1 for a in b]", "assignment expression cannot rebind comprehension iteration variable 'a'", [1, 2, 1, 3]],
  ["[a for a in (b := c)]", "assignment expression cannot be used in a comprehension iterable expression", [1, 14, 1, 20]],
  ["[1 for a in b if (c := 1) for c in d]", "comprehension inner loop cannot rebind assignment expression target 'c'", [1, 31, 1, 32]],
  ["class C: [a := 1 for b in c]", "assignment expression within a comprehension cannot be used in a class body", [1, 11, 1, 12]],
]);

// biome-ignore format: one case to a row
rejects("targets", [
  ["*a = b", "starred assignment target must be in a list or tuple", [1, 1, 1, 3]],
  ["*a, *b = c", "multiple starred expressions in assignment", [1, 1, 1, 7]],
  ["a = *b", "can't use starred expression here", [1, 5, 1, 7]],
  ["__debug__ = 1", "cannot assign to __debug__", [1, 1, 1, 10]],
  ["del __debug__", "cannot delete __debug__", [1, 5, 1, 14]],
  ["f(__debug__=1)", "cannot assign to __debug__", [1, 3, 1, 14]],
  ["import a as __debug__", "cannot assign to __debug__", [1, 1, 1, 22]],
  ["f(a=1, b=2, b=3, a=4)", "keyword argument repeated: a", [1, 18, 1, 21]],
]);

// biome-ignore format: one case to a row
rejects("type parameters", [
  ["def f[T, T](): pass", "duplicate type parameter 'T'", [1, 10, 1, 11]],
  ["def f[T=int, U](): pass", "non-default type parameter 'U' follows default type parameter", [1, 14, 1, 15]],
  ["type A = (yield)", "yield expression cannot be used within a type alias", [1, 11, 1, 16]],
  ["def f[T: (a := 1)](): pass", "named expression cannot be used within a TypeVar bound", [1, 11, 1, 17]],
  ["class C[T]((a := 1)): pass", "named expression cannot be used within the definition of a generic", [1, 13, 1, 19]],
  ["def f[T]():\n  def g():\n    nonlocal T", "nonlocal binding not allowed for type parameter 'T'", [3, 5, 3, 15]],
]);

// biome-ignore format: one case to a row
rejects("patterns", [
  ["match a:\n  case x: b\n  case 0: c", "name capture 'x' makes remaining patterns unreachable", [2, 8, 2, 9]],
  ["match a:\n  case _: b\n  case 0: c", "wildcard makes remaining patterns unreachable", [2, 8, 2, 9]],
  ["match a:\n  case [x, x]: b\n  case 0: c", "multiple assignments to name 'x' in pattern", [2, 12, 2, 13]],
  ["match a:\n  case [x] | [y]: b\n  case 0: c", "alternative patterns bind different names", [2, 8, 2, 17]],
  ["match a:\n  case [*x, *y]: b\n  case 0: c", "multiple starred names in sequence pattern", [2, 8, 2, 16]],
  ["match a:\n  case {1: x, 1.0: y}: b\n  case 0: c", "mapping pattern checks duplicate key (1.0)", [2, 8, 2, 22]],
  ["match a:\n  case {\"k\": x, \"k\": y}: b\n  case 0: c", "mapping pattern checks duplicate key ('k')", [2, 8, 2, 24]],
  ["match a:\n  case {-1 + 2j: x, -1 + 2j: y}: b\n  case 0: c", "mapping pattern checks duplicate key ((-1+2j))", [2, 8, 2, 32]],
  ["match a:\n  case C(k=1, k=2): b\n  case 0: c", "attribute name repeated in class pattern: k", [2, 17, 2, 18]],
  ["match a:\n  case f\"x\": b\n  case 0: c", "patterns may only match literals and attribute lookups", [2, 8, 2, 12]],
]);

// biome-ignore format: one case to a row
rejects("__future__", [
  ["from __future__ import braces", "not a chance", [1, 1, 1, null]],
  ["from __future__ import magic", "future feature magic is not defined", [1, 1, 1, null]],
  ["a = 1\nfrom __future__ import annotations", "from __future__ imports must occur at the beginning of the file", [2, 1, 2, 35]],
  ["from __future__ import annotations\na: (yield)", "yield expression cannot be used within an annotation", [2, 5, 2, 10]],
]);
