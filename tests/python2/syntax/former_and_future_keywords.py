nonlocal = async = await = 1
print nonlocal + async + await  # expect: 3


def swapped():
    True, False = 0, 1
    while True:
        return "entered"
    return "skipped"


def spin():
    while True:
        return "entered"
    return "skipped"


print swapped(), spin()  # expect: skipped entered
True = 0
print spin()  # expect: skipped
del True
print spin()  # expect: entered
