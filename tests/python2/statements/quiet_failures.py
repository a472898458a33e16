def converted(text):
    try:
        return int(text)
    except ValueError, error:
        return str(error)


print converted("1_0")  # expect: invalid literal for int() with base 10: '1_0'
print converted(" - 5 ")  # expect: -5
print converted(" x ")  # expect: invalid literal for int() with base 10: 'x '
print converted("10L")  # expect: invalid literal for int() with base 10: '10L'
print converted("\xa05")  # expect: invalid literal for int() with base 10: '\xa05'
print converted("\x1c5")  # expect: invalid literal for int() with base 10: '\x1c5'
print repr(converted("9223372036854775808"))  # expect: 9223372036854775808L


def following(iterator):
    try:
        return next(iterator)
    except StopIteration:
        return "end"


class Old:
    def next(self):
        return "old"


print following(iter([])), following(Old()), list(n for n in range(5, 0, -2)), {n for n in range(2L)}
# expect: end old [5, 3, 1] set([0, 1])
