def failure(action):
    try:
        action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


import types

space = types.SimpleNamespace({"a": 1}, b=2)
space.me = space
print(space, types.SimpleNamespace(a=1) == types.SimpleNamespace(a=1))
# expect: namespace(a=1, b=2, me=namespace(...)) True
module = types.ModuleType("made")
print(module, failure(lambda: module.absent))
# expect: <module 'made'> AttributeError: module 'made' has no attribute 'absent'
module.__getattr__ = str.upper
print(module.absent)  # expect: ABSENT
