/** The commands that teachers grade with. */
import { expect, test } from "vitest";
import { runCommand } from "../support/run.js";

const files = {
  "shapes.py": `def area(side):\n    """\n    >>> area(2)\n    4\n    >>> area(3)\n    9\n    """\n    return side + side\n`,
  "tests/__init__.py": "",
  "tests/test_shapes.py": `import asyncio, unittest
from unittest import mock
import shapes

class Area(unittest.IsolatedAsyncioTestCase):
    def test_wrong(self):
        self.assertEqual([shapes.area(3)], [9])

    @mock.patch("shapes.area", return_value=1)
    async def test_patched(self, area):
        await asyncio.sleep(0)
        self.assertEqual(shapes.area(5), 1)
        area.assert_called_once_with(5)
`,
};

test("-m unittest discovers tests, and reports only the frames of the test", () => {
  const { stderr, status } = runCommand(["-m", "unittest"], { files });
  expect(stderr).toContain("FAIL: test_wrong (tests.test_shapes.Area.test_wrong)");
  expect(stderr).toContain('last):\n  File "/home/tests/test_shapes.py", line 7, in test_wrong\n');
  expect(stderr).toMatch(/Lists differ: \[6\] != \[9\].*Ran 2 tests in .*FAILED \(failures=1\)\n$/s);
  expect(status).toBe(1);
});

test("-m doctest reports the example that is wrong", () => {
  const { stdout, status } = runCommand(["-m", "doctest", "shapes.py"], { files });
  expect(stdout).toContain("line 5, in shapes.area\nFailed example:\n    area(3)\nExpected:\n    9\nGot:\n    6\n");
  expect(status).toBe(1);
});

test.each([
  ["import subprocess; subprocess.run(['ls'])", "OSError: [Errno 95] Amphis does not support processes."],
  ["import multiprocessing; multiprocessing.Pool()", "OSError: [Errno 95] Amphis does not support processes."],
  ["import socket; socket.socket()", "OSError: [Errno 95] Amphis does not support sockets."],
  ["import threading; threading.Thread().start()", "RuntimeError: can't start new thread"],
])("%s is refused clearly", (source, complaint) => {
  expect(runCommand(["-c", source]).stderr).toContain(complaint);
});

test("a breakpoint in a doctest talks to the real output", () => {
  const source = '"""\n>>> answer = 42\n>>> breakpoint()\n"""\n';
  const options = { files: { "stop.py": source }, stdin: "answer\ncontinue\n" };
  const { stdout, status } = runCommand(["-m", "doctest", "stop.py"], options);
  expect(stdout).toContain("(Pdb) 42\n");
  expect(status).toBe(0);
});
