import { expect, test } from "vitest";
import { EngineLoader, MemoryHost, resources, runPython } from "../support/run.js";

const MEDDLE = `import builtins, keyword, sys
builtins.len = keyword.kwlist = None
sys.setrecursionlimit(50)
class Mark(int): pass
open("note", "w").close()
print("before", flush=True)
print(len, sys.getrecursionlimit())`;

const INSPECT = `import keyword, os, sys
print(len(keyword.kwlist), sys.getrecursionlimit(), "Mark" in repr(int.__subclasses__()), os.listdir())`;

test("an interpreter that runs in the middle of another shares nothing with it", () => {
  const host = new MemoryHost();
  const inner = [];
  host.write = (descriptor, data) => {
    inner.push(runPython(INSPECT).stdout);
    return MemoryHost.prototype.write.call(host, descriptor, data);
  };
  new EngineLoader().instantiate().run({ program: { kind: "command", source: MEDDLE } }, host, resources);
  expect(host.stdout + host.stderr).toBe("before\nNone 50\n");
  expect(inner[0]).toBe("35 1000 False ['main.py']\n");
});

test("an interrupt reaches only its own interpreter", () => {
  new EngineLoader().instantiate().signal[0] = -1;
  expect(runPython("for i in range(3): print(i)")).toEqual({ stdout: "0\n1\n2\n", stderr: "", status: 0 });
});
