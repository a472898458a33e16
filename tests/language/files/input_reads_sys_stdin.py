def failure(action, *args, **kwargs):
    try:
        return action(*args, **kwargs)
    except Exception as error:
        return f"{type(error).__name__}: {error}"


import io, sys
sys.stdin = io.StringIO("one\n\nlast")
print([input("> "), input(), input(3)])  # expect: > 3['one', '', 'last']
print(failure(input))  # expect: EOFError: EOF when reading a line
del sys.stdin
print(failure(input))  # expect: RuntimeError: input(): lost sys.stdin
