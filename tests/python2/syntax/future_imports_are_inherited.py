"A docstring."
from __future__ import division, print_function, unicode_literals

print(1 / 2, repr("a"), repr(b"a"), repr(__doc__), sep="|")  # expect: 0.5|u'a'|'a'|u'A docstring.'
exec "print(3 / 2, repr(''), end='!\\n')"  # expect: 1.5 u''!
print(eval("1 / 4"), eval(compile("1 / 4", "<s>", "eval")))  # expect: 0.25 0.25
print(eval(compile("1 / 4", "<s>", "eval", 0, True)), eval(compile("1 / 4", "<s>", "eval", 0x2000, True)))
# expect: 0 0.25
x = 7
x /= 2
print(x)  # expect: 3.5
