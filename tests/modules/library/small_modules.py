from __future__ import annotations

import __future__
import contextlib
import copy
import keyword
import linecache
import reprlib
import string
import textwrap

print(annotations is __future__.annotations, keyword.iskeyword("def"), keyword.softkwlist)
# expect: True True ['_', 'case', 'match', 'type']
print(string.Template("$a-${b}").substitute(a=1, b=2), string.Formatter().format("{0:>3}{x!r}", 1, x="y"))
# expect: 1-2   1'y'
print(textwrap.wrap("one two three-four five", 9), textwrap.shorten("a b c d e f g", 10))
# expect: ['one two', 'three-', 'four five'] a b [...]
print(reprlib.repr(list(range(20))), copy.deepcopy({"a": [1, (2,)]}))
# expect: [0, 1, 2, 3, 4, 5, ...] {'a': [1, (2,)]}
print(repr(linecache.getline(__file__, 3)), linecache.getlines("no such file"))  # expect: 'import __future__\n' []
with contextlib.suppress(KeyError):
    {}[0]
