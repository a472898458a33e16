import atexit

atexit.register(print, "third", end="!\n")
atexit.register(repr, 1)
atexit.unregister(repr)


@atexit.register
def second():
    print("second")


print("first")  # expect: first
atexit._run_exitfuncs()
# expect: second
# expect: third!
