/** Snapshots of emitted code, so that a change to the compiler can be read as a diff. */
import { expect, test } from "vitest";
import { compileTree } from "../../src/compiler/compile.ts";
import { parse } from "../../src/syntax/parse.ts";

const FUNCTIONS = {
  "counting-loop": "def f(n):\n    total = 0\n    for i in range(n):\n        total += i\n    return total\n",
  "unboxed-floats": "def f(x):\n    y = x * 0.5\n    return y * y\n",
  "method-call": "def f(item, extra=None):\n    item.size = item.grow(extra)\n",
  "local-handler": "def f(table, key):\n    try:\n        return table[key]\n    except KeyError:\n        return 0\n",
  generator: "def f(items):\n    for item in items:\n        yield item\n",
};

for (const [name, source] of Object.entries(FUNCTIONS)) {
  test(name, async () => {
    const [unit] = compileTree(parse(source), {}).body().children;
    await expect(`${source}\n${unit.body().javascript}\n`).toMatchFileSnapshot(`snapshots/${name}.txt`);
  });
}
