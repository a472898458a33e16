def failure(action, *args, **kwargs):
    try:
        return action(*args, **kwargs)
    except Exception as error:
        return f"{type(error).__name__}: {error}"


import io, sys
print(1, "a", None, sep="-", end="!\n")  # expect: 1-a-None!
print(1, 2, sep=None, end=None)  # expect: 1 2
class Recorder(list):
    write = list.append
    def flush(self): self.append("flushed")
pieces = Recorder()
print(1, 2, file=pieces, flush=True)
print(pieces)  # expect: ['1', ' ', '2', '\n', 'flushed']
class Loud:
    def __str__(self):
        sys.stdout.write("[str]")
        return "loud"
print("first", Loud())  # expect: first [str]loud
print(failure(print, sep=1))  # expect: TypeError: sep must be None or a string, not int
print(failure(print, file=1))  # expect: AttributeError: 'int' object has no attribute 'write'
print(failure(print, colour=1))  # expect: TypeError: print() got an unexpected keyword argument 'colour'
