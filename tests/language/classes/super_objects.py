def failure(action):
    try:
        action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


class A:
    @classmethod
    def name(cls):
        return cls.__name__
class B(A): pass

print(super(B, B()), super(B))  # expect: <super: <class 'B'>, <B object>> <super: <class 'B'>, NULL>
print(super(B, B).name(), super(B).__get__(B()).name())  # expect: B B
print(failure(lambda: super(B, A())))
# expect: TypeError: super(type, obj): obj (instance of A) is not an instance or subtype of type (B).
print(failure(lambda: super(1, 1)))  # expect: TypeError: super() argument 1 must be a type, not int
print(failure(lambda: super(B, B()).missing))  # expect: AttributeError: 'super' object has no attribute 'missing'
