data = bytearray(b"old")


def lengths():
    for _ in range(4):
        yield len(data)


data.__init__(lengths())
print(list(data))  # expect: [0, 1, 2, 3]
