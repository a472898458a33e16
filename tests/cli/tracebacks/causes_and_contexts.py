def parse():
    try:
        int("x")
    except ValueError as error:
        raise TypeError("cause") from error
try:
    try:
        parse()
    except TypeError:
        [][0]
finally:
    raise OSError(2, "gone", "name")
