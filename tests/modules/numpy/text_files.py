import numpy as np


def attempt(action):
    try:
        action()
    except Exception as error:
        print(type(error).__name__, str(error).rstrip())


def load(content, **options):
    with open("table.txt", "wb") as file:
        file.write(content)
    print(np.loadtxt("table.txt", **options).tolist())


np.savetxt("saved.txt", [[1, 2.5], [3, 4]], "%.1f", ",", header="x,y")
with open("saved.txt") as file:
    print(file.read().splitlines())
# expect: ['# x,y', '1.0,2.5', '3.0,4.0']
print(np.loadtxt("saved.txt", delimiter=",", unpack=True).tolist())  # expect: [[1.0, 3.0], [2.5, 4.0]]
load(b"x y\r\n1\t 2  # note\r\n\r\n3e1 nan", skiprows=1)  # expect: [[1.0, 2.0], [30.0, nan]]
load(b"1;2\r3;4\r", delimiter=";", dtype=int, usecols=-1)  # expect: [2, 4]
load(b"\xef\xbb\xbf1, 2\n", delimiter=",", encoding="utf-8-sig", ndmin=2)  # expect: [[1.0, 2.0]]
load(b'"1,5",2\n', delimiter=",", quotechar='"', converters={0: lambda field: field.replace(",", ".")})
# expect: [1.5, 2.0]
attempt(lambda: load(b"x,y\n1,2\n", delimiter=","))
# expect: ValueError could not convert string 'x' to float64 at row 0, column 1.
attempt(lambda: load(b"1,2\n3,\n", delimiter=","))
# expect: ValueError could not convert string '' to float64 at row 1, column 2.
attempt(lambda: load(b"1 2\n3\n"))
# expect: ValueError the number of columns changed from 2 to 1 at row 2; use `usecols` to select a subset and avoid this error
attempt(lambda: load(b"1_000\n"))  # expect: ValueError could not convert string '1_000' to float64 at row 0, column 1.
attempt(lambda: load(b"1.5\n", dtype=int))
# expect: ValueError could not convert string '1.5' to int64 at row 0, column 1.
