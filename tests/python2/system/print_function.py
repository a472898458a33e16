from __future__ import print_function


class Recorder(list):
    write = list.append


recorder = Recorder()
print(1, "a", file=recorder)
print(u"a", 2, sep="-", file=recorder)
print(recorder)  # expect: ['1', ' ', 'a', '\n', u'a', '-', '2', u'\n']
print(1, 2, sep="", end="!\n")  # expect: 12!
for options in {"sep": 1}, {"flush": True}:
    try:
        print(**options)
    except TypeError as error:
        print(error)
# expect: sep must be None, str or unicode, not int
# expect: 'flush' is an invalid keyword argument for this function
