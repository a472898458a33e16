import gc
import weakref


def failure(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


class Box(list):
    def __hash__(self):
        return 7


box = Box([1])
reference = weakref.ref(box)
watcher = weakref.ref(box, id)
proxy = weakref.proxy(box)
print(reference() is box, reference is weakref.ref(box), reference == watcher, hash(reference))
# expect: True True True 7
proxy.append(2)
proxy.label = "a"
print(proxy, len(proxy), proxy + [3], proxy == box, box.label, isinstance(proxy, Box), weakref.getweakrefcount(box))
# expect: [1, 2] 2 [1, 2, 3] True a True 3
print(weakref.WeakValueDictionary(a=box)["a"], weakref.WeakKeyDictionary({box: 1})[box], box in weakref.WeakSet([box]))
# expect: [1, 2] 1 True
print(repr(reference).split()[3:5], weakref.proxy(len)("ab"), gc.isenabled(), gc.collect() >= 0)
# expect: ['to', "'Box'"] 2 True True
print(failure(lambda: weakref.ref(1)))  # expect: TypeError: cannot create weak reference to 'int' object
print(failure(lambda: weakref.ref([])))  # expect: TypeError: cannot create weak reference to 'list' object
print(failure(lambda: hash(proxy)))  # expect: TypeError: unhashable type: 'weakref.ProxyType'
print(failure(lambda: gc.collect(3)))  # expect: ValueError: invalid generation
