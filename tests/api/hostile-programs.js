/** Programs that try to outlast, outgrow or escape the sandbox, by the limit or the exception that must end them. */

const forever = (statement) => `while True:\n    try:\n        ${statement}\n    except BaseException:\n        pass`;

export const ENDLESS = {
  "a loop": "while True: pass",
  "a loop that catches everything": forever("while True: pass"),
  "a loop in a finally clause": "try:\n    1 / 0\nfinally:\n    while True: pass",
  "a sum without end": "import itertools\nsum(itertools.count())",
  "a search without end": "import itertools\n-1 in itertools.count()",
  "a slow power": "pow(3, 7 ** 100000, 11 ** 100000)",
  "a backtracking pattern": "import re\nre.match('(a+)+$', 'a' * 60 + 'b')",
  "a long sleep": "import time\ntime.sleep(1000)",
  "an exit function": "import atexit\natexit.register(lambda: any(iter(int, 1)))",
  "the repr of the result": "class A:\n    def __repr__(self):\n        while True: pass\nA()",
  "the message of the error": "class E(Exception):\n    def __str__(self):\n        while True: pass\nraise E",
};

export const GROWING = {
  "a list": "items = []\nwhile True: items.append(len(items))",
  "a list of lists, catching everything": `items = []\n${forever("items.append([0] * 100)")}`,
  "a chain of tuples": "chain = ()\nwhile True: chain = (chain, 1)",
  "a dict": "table = {}\nwhile True: table[str(len(table))] = 0",
  "a set made by a builtin": "import itertools\nset(itertools.count())",
  "a list made from a generator": "def ones():\n    while True: yield 1\nlist(ones())",
  "a string that doubles": `text = 'a'\n${forever("text += text")}`,
  "a string that grows": "text = ''\nwhile True: text += 'abcdefgh'",
  "one large string": "'a' * 10 ** 8",
  "one large NumPy array": "import numpy\nnumpy.zeros(10 ** 7)",
  "NumPy arrays that are never touched": "import numpy\nall = []\nwhile True: all.append(numpy.zeros(10 ** 5))",
  "one large list": "[0] * 10 ** 7",
  "a list beyond any machine": "[0] * 10 ** 15",
  "an integer that grows": "number = 1\nwhile True: number <<= 10 ** 7",
  "many integers": "numbers = []\nwhile True: numbers.append(1 << 10 ** 6 + len(numbers))",
  "a tower of powers": "10 ** 10 ** 9",
  "one large buffer": "bytearray(10 ** 9)",
  "buffers that are never touched": "buffers = [bytes(10 ** 6) for _ in range(10 ** 4)]",
  "an array": "import array\nitems = array.array('d', [0])\nwhile True: items.extend(items)",
  "a file": "file = open('f', 'w')\nwhile True: file.write('a' * 10000)",
  "a sparse file": "file = open('f', 'wb')\nfile.seek(10 ** 9)\nfile.write(b'a')\nfile.close()",
  "many files":
    "import itertools\nfor n in itertools.count():\n    with open(str(n), 'w') as file: file.write('a' * 10 ** 5)",
  "the stack": "import sys\nsys.setrecursionlimit(10 ** 9)\ndef down(): return [[0] * 50, down()]\ndown()",
  "a result that repeats one string": "['a' * 10 ** 5] * 10 ** 5",
  "a result that JSON would swell": "'\\0' * 7 * 10 ** 6",
  "a message": "raise ValueError('a' * 2 * 10 ** 7)",
};

export const FLOODING = {
  lines: forever("print('a')"),
  "one long line": "print('a' * 10 ** 6)",
  "standard error": "import sys\nwhile True: sys.stderr.write('a' * 100)",
  "a descriptor": "import os\nwhile True: os.write(1, b'\\xff' * 100)",
};

/** Each with the exception that it gets. */
export const ESCAPING = {
  "a JavaScript constructor": ["(lambda: 0).constructor('return process')()", "AttributeError"],
  "a JavaScript prototype": ["getattr([], '__proto__')", "AttributeError"],
  "the engine's own fields": ["class A: pass\nA().slotCall", "AttributeError"],
  "a JavaScript global": ["globalThis", "NameError"],
  "a name of the generated code": ["runtime", "NameError"],
  "a bridge to JavaScript": ["import js", "ModuleNotFoundError"],
  "an environment variable": ["import os\nos.environ['PATH']", "KeyError"],
  "a file beside the engine": ["open('/amphis/../package.json')", "FileNotFoundError"],
  "the descriptor that carries the messages": ["import os\nos.write(3, b'{}\\n')", "OSError"],
  "endless recursion": ["def down(): down()\ndown()", "RecursionError"],
  "a deeply nested repr": ["nest = []\nfor _ in range(10 ** 5): nest = [nest]\nrepr(nest)", "RecursionError"],
  "a deeply nested source": ["eval('(' * 10 ** 5)", "SyntaxError"],
  "an exit": ["raise SystemExit(3)", "SystemExit"],
  "an interrupt": ["raise KeyboardInterrupt", "KeyboardInterrupt"],
};
