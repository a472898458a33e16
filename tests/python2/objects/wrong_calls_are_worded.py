def attempt(action):
    try:
        return action()
    except Exception as error:
        return "%s: %s" % (type(error).__name__, error)


def none(): pass
def one(a): pass
def some(a, b, c=1): pass
def many(a, *rest): pass
def named(**keywords): pass
class Old:
    def __init__(self, a): pass
class New(object):
    def method(): pass
class Made(object):
    def __init__(self, a): object.__init__(self, a)

print attempt(lambda: none(1))  # expect: TypeError: none() takes no arguments (1 given)
print attempt(lambda: none(a=1))  # expect: TypeError: none() takes no arguments (1 given)
print attempt(lambda: one())  # expect: TypeError: one() takes exactly 1 argument (0 given)
print attempt(lambda: one(1, 2, z=3))  # expect: TypeError: one() takes exactly 1 argument (3 given)
print attempt(lambda: one(1, a=2))  # expect: TypeError: one() got multiple values for keyword argument 'a'
print attempt(lambda: one(b=2))  # expect: TypeError: one() got an unexpected keyword argument 'b'
print attempt(lambda: some(1, c=2))  # expect: TypeError: some() takes at least 2 arguments (2 given)
print attempt(lambda: some(1, 2, 3, 4))  # expect: TypeError: some() takes at most 3 arguments (4 given)
print attempt(lambda: many())  # expect: TypeError: many() takes at least 1 argument (0 given)
print attempt(lambda: named(1))  # expect: TypeError: named() takes exactly 0 arguments (1 given)
print attempt(lambda: Old())  # expect: TypeError: __init__() takes exactly 2 arguments (1 given)
print attempt(lambda: New().method())  # expect: TypeError: method() takes no arguments (1 given)
print attempt(lambda: New(1))  # expect: TypeError: object() takes no parameters
print attempt(lambda: Made(1))  # expect: TypeError: object.__init__() takes no parameters
print attempt(lambda: object(1))  # expect: TypeError: object() takes no parameters
print attempt(lambda: len())  # expect: TypeError: len() takes exactly one argument (0 given)
print attempt(lambda: len(x=1))  # expect: TypeError: len() takes no keyword arguments
print attempt(lambda: [].append())  # expect: TypeError: append() takes exactly one argument (0 given)
print attempt(lambda: [].pop(1, 2))  # expect: TypeError: pop() takes at most 1 argument (2 given)
print attempt(lambda: [].insert(1))  # expect: TypeError: insert() takes exactly 2 arguments (1 given)
print attempt(lambda: [].reverse(1))  # expect: TypeError: reverse() takes no arguments (1 given)
print attempt(lambda: [].append(x=1))  # expect: TypeError: append() takes no keyword arguments
print attempt(lambda: {}.get())  # expect: TypeError: get expected at least 1 arguments, got 0
print attempt(lambda: [].__len__(1))  # expect: TypeError: expected 0 arguments, got 1
print attempt(lambda: [].__setitem__(1))  # expect: TypeError:  expected 2 arguments, got 1
print attempt(lambda: list.append())  # expect: TypeError: descriptor 'append' of 'list' object needs an argument
print attempt(lambda: list.append(1, 2))
# expect: TypeError: descriptor 'append' requires a 'list' object but received a 'int'
print attempt(lambda: list.__len__(1))
# expect: TypeError: descriptor '__len__' requires a 'list' object but received a 'int'
print attempt(lambda: getattr(1))  # expect: TypeError: getattr expected at least 2 arguments, got 1
print attempt(lambda: getattr(1, 2))  # expect: TypeError: getattr(): attribute name must be string
print attempt(lambda: setattr(New, 2, 3))  # expect: TypeError: attribute name must be string, not 'int'
print attempt(lambda: hasattr(1, 2))  # expect: TypeError: hasattr(): attribute name must be string
print attempt(lambda: isinstance(1))  # expect: TypeError: isinstance expected 2 arguments, got 1
print attempt(lambda: isinstance(1, 1))
# expect: TypeError: isinstance() arg 2 must be a class, type, or tuple of classes and types
print attempt(lambda: issubclass(1, int))  # expect: TypeError: issubclass() arg 1 must be a class
print attempt(lambda: issubclass(int, 1))  # expect: TypeError: issubclass() arg 2 must be a class or tuple of classes
print attempt(lambda: next([]))  # expect: TypeError: list object is not an iterator
print attempt(lambda: next())  # expect: TypeError: next expected at least 1 arguments, got 0
print attempt(lambda: iter(1))  # expect: TypeError: 'int' object is not iterable
print attempt(lambda: vars(1))  # expect: TypeError: vars() argument must have __dict__ attribute
print attempt(lambda: id())  # expect: TypeError: id() takes exactly one argument (0 given)
print attempt(lambda: globals(1))  # expect: TypeError: globals() takes no arguments (1 given)
print attempt(lambda: intern(u"a"))  # expect: TypeError: intern() argument 1 must be string, not unicode
print attempt(lambda: apply(one, 1))  # expect: TypeError: apply() arg 2 expected sequence, found int
print attempt(lambda: property(x=1))  # expect: TypeError: 'x' is an invalid keyword argument for this function
print attempt(lambda: staticmethod())  # expect: TypeError: staticmethod expected 1 arguments, got 0
print attempt(lambda: super())  # expect: TypeError: super() takes at least 1 argument (0 given)
print attempt(lambda: super(int, "a"))
# expect: TypeError: super(type, obj): obj must be an instance or subtype of type
print attempt(lambda: type(1, 2))  # expect: TypeError: type() takes 1 or 3 arguments
print attempt(lambda: type(None)())  # expect: TypeError: cannot create 'NoneType' instances
print attempt(lambda: ValueError(a=1))  # expect: TypeError: exceptions.ValueError does not take keyword arguments
print attempt(lambda: None[0])  # expect: TypeError: 'NoneType' object has no attribute '__getitem__'
print attempt(lambda: None["a"])  # expect: TypeError: 'NoneType' object has no attribute '__getitem__'
print attempt(lambda: 5[0])  # expect: TypeError: 'int' object has no attribute '__getitem__'
print attempt(lambda: 5[0:1])  # expect: TypeError: 'int' object has no attribute '__getitem__'
print attempt(lambda: one[0])  # expect: TypeError: 'function' object has no attribute '__getitem__'
print attempt(lambda: int[0])  # expect: TypeError: 'type' object has no attribute '__getitem__'
print attempt(lambda: type[0])  # expect: TypeError: 'type' object has no attribute '__getitem__'
print attempt(lambda: New()[0])  # expect: TypeError: 'New' object does not support indexing
print attempt(lambda: New()["a"])  # expect: TypeError: 'New' object has no attribute '__getitem__'
print attempt(lambda: {1}[0])  # expect: TypeError: 'set' object does not support indexing
print attempt(lambda: {1}["a"])  # expect: TypeError: 'set' object has no attribute '__getitem__'
print attempt(lambda: {1}[0:1])  # expect: TypeError: 'set' object has no attribute '__getitem__'
print attempt(lambda: iter([])[0])  # expect: TypeError: 'listiterator' object has no attribute '__getitem__'
print attempt(lambda: None())  # expect: TypeError: 'NoneType' object is not callable
print apply(some, (1, 2), {"c": 3}), intern("a")  # expect: None a

def assign(container, key): container[key] = 0
def delete(container, key): del container[key]
print [attempt(lambda: assign(container, 0)) for container in (None, 1, (), New(), "a")]
# expect: ["TypeError: 'NoneType' object does not support item assignment", "TypeError: 'int' object does not support item assignment", "TypeError: 'tuple' object does not support item assignment", "TypeError: 'New' object does not support item assignment", "TypeError: 'str' object does not support item assignment"]
print [attempt(lambda: delete(container, 0)) for container in (None, 1, (), New(), "a")]
# expect: ["TypeError: 'NoneType' object does not support item deletion", "TypeError: 'int' object does not support item deletion", "TypeError: 'tuple' object doesn't support item deletion", "TypeError: 'New' object doesn't support item deletion", "TypeError: 'str' object doesn't support item deletion"]
