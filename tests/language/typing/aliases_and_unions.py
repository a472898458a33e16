def failure(action):
    try:
        action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


print(dict[str, list[int]], tuple[()], tuple[int, ...], [*tuple[int]])
# expect: dict[str, list[int]] tuple[()] tuple[int, ...] [*tuple[int]]
print(list[int].__origin__, list[int]("ab"), list[int] == list[int])  # expect: <class 'list'> ['a', 'b'] True
print(int | None, int | int, (int | str) | (str | list[int]), int | str == str | int)
# expect: int | None <class 'int'> int | str | list[int] True
print(failure(lambda: list[int][str]))  # expect: TypeError: list[int] is not a generic class
print(failure(lambda: int | 1))  # expect: TypeError: unsupported operand type(s) for |: 'type' and 'int'
