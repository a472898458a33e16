class Hooked:
    def __getattribute__(self, name):
        return "hooked"


for base in list, dict, int, float, str, Exception:
    mixed = type("Mixed", (base, Hooked), {"name": "plain"})
    print(base.__name__, mixed().name)
# expect: list plain
# expect: dict plain
# expect: int plain
# expect: float hooked
# expect: str hooked
# expect: Exception plain

print(list.__getattribute__)  # expect: <slot wrapper '__getattribute__' of 'list' objects>


class Counted(int):
    def __getattribute__(self, name):
        return int.__getattribute__(self, name) + 1


counted = Counted(3)
counted.extra = 5
print(counted.real, counted.extra)  # expect: 4 6
