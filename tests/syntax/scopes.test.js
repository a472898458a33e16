import { expect, test } from "vitest";
import { compile } from "./support.js";

/** The scopes of a source, by name. */
function scopesOf(...lines) {
  const { analysis } = compile(lines.join("\n"));
  return Object.fromEntries(analysis.all.map((scope) => [scope.name, scope]));
}

const names = (variables) => Array.from(variables, ({ name }) => name);

test("parameters come first, then locals in order of first use", () => {
  const { f } = scopesOf("def f(a, /, b, *rest, c, **more):", "  z = y = 1");
  expect(f.parameters).toEqual(["a", "b", "c", "rest", "more"]);
  expect(names(f.variables.values())).toEqual([...f.parameters, "z", "y"]);
});

test("a captured variable passes through the frames between", () => {
  const { f, g, h } = scopesOf("def f(b, a, c):", "  def g():", "    def h(): return b, a");
  expect([names(g.free), names(h.free)]).toEqual([
    ["a", "b"],
    ["a", "b"],
  ]);
  expect(Array.from(f.variables.values(), ({ captured }) => captured)).toEqual([true, true, false, false]);
  expect(h.qualifiedName).toBe("f.<locals>.g.<locals>.h");
});

test("a global declaration hides an outer variable from inner functions", () => {
  const scopes = scopesOf("def f(a):", "  def g():", "    global a, h", "    a = 1", "    def h(): return a");
  expect(scopes.h.resolve("a")).toEqual({ kind: "global", name: "a" });
  expect(scopes.h.qualifiedName).toBe("h");
  expect(scopes["<module>"].boundGlobals).toEqual(new Set(["f", "a", "h"]));
});

test("a comprehension shares its frame and captures nothing", () => {
  const { f, "<listcomp>": inner } = scopesOf("def f(a):", "  return [last := a + b for b in a]");
  expect(inner.frame).toBe(f);
  expect(inner.resolve("b").variable.owner).toBe(inner);
  expect(f.variables.get("a").captured).toBe(false);
  expect(f.variables.get("last")).toMatchObject({ captured: false, assignedByWalrus: true });
});

test("a generator expression is a frame", () => {
  const { "<genexpr>": inner } = scopesOf("def f(a, b):", "  return (await a for _ in b)");
  expect(inner).toMatchObject({ parameters: [".0"], isGenerator: true, isCoroutine: true });
  expect(names(inner.free)).toEqual(["a"]);
});

test("a class body reads its namespace first, and inner scopes skip it", () => {
  const scopes = scopesOf("def f(a):", "  class C:", "    b = a", "    c = [b for _ in b]");
  expect(scopes.C.resolve("a").kind).toBe("namespace-then-variable");
  expect(scopes.C.resolve("b").kind).toBe("namespace");
  expect(scopes["<listcomp>"].resolve("b").kind).toBe("global");
});

test("a method reaches its class through a cell, and mangles private names", () => {
  const { _C, m } = scopesOf("class _C:", "  def m(self, __a):", "    self.y, self.x = super(), __b");
  expect(m.free).toEqual([_C.classCell]);
  expect(m.parameters).toEqual(["self", "_C__a"]);
  expect(m.resolve("__b").name).toBe("_C__b");
  expect(_C.staticAttributes).toEqual(["x", "y"]);
});

test("an annotation scope sees the class around it", () => {
  const { C, A } = scopesOf("class C:", "  b = 1", "  type A[T] = b | T");
  expect(A.resolve("b")).toMatchObject({ kind: "class-dict-then", fallback: { kind: "global" } });
  expect(A.resolve("T").fallback.kind).toBe("variable");
  expect(A.free).toContain(C.classDictCell);
});

test("annotations stored as text capture nothing", () => {
  const { f } = scopesOf("from __future__ import annotations", "def f(a):", "  def g():", "    b: a");
  expect(f.variables.get("a").captured).toBe(false);
});
