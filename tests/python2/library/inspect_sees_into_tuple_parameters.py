import inspect


def move((x, (y, z)), step=1, *rest):
    pass


print inspect.getargspec(move)
# expect: ArgSpec(args=[['x', ['y', 'z']], 'step'], varargs='rest', keywords=None, defaults=(1,))
print inspect.formatargspec(*inspect.getargspec(lambda (a,), b: 0))  # expect: ((a,), b)
print sorted(inspect.getcallargs(move, (1, "ab")).items())
# expect: [('rest', ()), ('step', 1), ('x', 1), ('y', 'a'), ('z', 'b')]
