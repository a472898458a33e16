def failure(action):
    try:
        action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


class Echo(dict):
    def __missing__(self, key):
        return key

def scaled(factor):
    return eval("factor * 2"), locals()

print(eval(" x", {"x": 1}), eval("word", {}, Echo()), scaled(4))  # expect: 1 word (8, {'factor': 4})
namespace = {}
exec("y = 1", namespace)
print(list(namespace))  # expect: ['__builtins__', 'y']
print(failure(lambda: eval("1", [])))  # expect: TypeError: globals must be a real dict; try eval(expr, {}, mapping)
print(failure(lambda: exec(1)))  # expect: TypeError: exec() arg 1 must be a string, bytes or code object
print(failure(lambda: compile("1", "file", "run")))
# expect: ValueError: compile() mode must be 'exec', 'eval' or 'single'
