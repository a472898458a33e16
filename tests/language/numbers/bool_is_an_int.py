print(True + True, True & False, True | 2, True ^ True, -True, True.real, round(True))  # expect: 2 False 3 False -1 1 1
print(format(True), format(True, "d"), format(False, ">3"), bool.from_bytes(b"\x02"))  # expect: True 1   0 True
