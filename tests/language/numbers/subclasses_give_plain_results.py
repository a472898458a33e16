def attempt(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


class Count(int):
    pass


class Length(float):
    pass


print(type(Count("3")).__name__, type(+Count(3)).__name__, type(Count.from_bytes(b"a")).__name__)
# expect: Count int Count
print(type(Length(1) * 2).__name__, type(Length(1).real).__name__, type(Length.fromhex("1")).__name__)
# expect: float float Length
print(attempt(lambda: format(Count(3), "s")))  # expect: ValueError: Unknown format code 's' for object of type 'Count'
