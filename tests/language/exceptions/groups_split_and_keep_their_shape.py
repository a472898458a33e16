def failure(action):
    try:
        action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


group = ExceptionGroup("outer", [ValueError(1), ExceptionGroup("inner", [TypeError(2), ValueError(3)])])
group.add_note("note")
print(group)  # expect: outer (2 sub-exceptions)
print(group.split(TypeError))
# expect: (ExceptionGroup('outer', [ExceptionGroup('inner', [TypeError(2)])]), ExceptionGroup('outer', [ValueError(1), ExceptionGroup('inner', [ValueError(3)])]))
print(group.subgroup(KeyError), group.subgroup(ValueError).__notes__)  # expect: None ['note']
print(type(BaseExceptionGroup("", [ValueError()])))  # expect: <class 'ExceptionGroup'>
print(failure(lambda: ExceptionGroup("", [SystemExit()])))
# expect: TypeError: Cannot nest BaseExceptions in an ExceptionGroup
print(failure(lambda: ExceptionGroup("", [])))
# expect: ValueError: second argument (exceptions) must be a non-empty sequence
print(failure(lambda: group.split(int)))
# expect: TypeError: expected an exception type, a tuple of exception types, or a callable (other than a class)
