import operator as op


def failure(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


print(op.add(1, 2), op.truediv(1, 2), op.pow(2, -1), op.iadd([1], "a"), op.neg(True), op.lt("a", "b"), op.index(True))
# expect: 3 0.5 0.5 [1, 'a'] -1 True 1
print(op.concat("a", "b"), op.contains("ab", "a"), op.countOf("aba", "a"), op.indexOf("ab", "b"), op.length_hint(iter("ab")))
# expect: ab True 2 1 2
print(op.itemgetter(1, 0)("ab"), op.attrgetter("real.imag", "real")(3), op.methodcaller("split", sep="b")("abc"))
# expect: ('b', 'a') (0, 3) ['a', 'c']
print(op.itemgetter(1), op.attrgetter("a.b"), op.methodcaller("f", 1, b=2), op.call(int, "7", base=8), op.add)
# expect: operator.itemgetter(1) operator.attrgetter('a.b') operator.methodcaller('f', 1, b=2) 7 <built-in function add>
print(failure(lambda: op.concat(1, 2)))  # expect: TypeError: 'int' object can't be concatenated
print(failure(lambda: op.indexOf("a", "b")))  # expect: ValueError: sequence.index(x): x not in sequence
print(failure(lambda: op.itemgetter(0)()))  # expect: TypeError: itemgetter expected 1 argument, got 0
print(failure(lambda: op.attrgetter(1)))  # expect: TypeError: attribute name must be a string
print(failure(lambda: op.add(1)))  # expect: TypeError: add expected 2 arguments, got 1
print(failure(lambda: op.sub("a", 1)))  # expect: TypeError: unsupported operand type(s) for -: 'str' and 'int'
