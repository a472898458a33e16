def failure(action):
    try:
        action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


class Box[T: Later, *Rest, **Call]: pass
type Pair[T] = tuple[T, Later]

print(Box.__type_params__, Box.__orig_bases__, Pair[int])
# expect: (T, Rest, Call) (typing.Generic[T, typing.Unpack[Rest], Call],) Pair[int]
print(failure(lambda: Pair.__value__))  # expect: NameError: name 'Later' is not defined
Later = int
print(Pair.__value__, Pair.__value__[str], Box.__type_params__[0].__bound__)
# expect: tuple[T, int] tuple[str, int] <class 'int'>
