import numpy as np


def attempt(action):
    try:
        action()
    except Exception as error:
        print(type(error).__name__, str(error).rstrip())


out = np.zeros(3)
print(np.divide([1, 2, 3], [2, 0, 4], out=out, where=[True, False, True]) is out, out)  # expect: True [0.5  0.   0.75]
print(repr(np.add([1], [2], dtype=np.float32)))  # expect: array([3.], dtype=float32)
print(np.multiply.reduce([[1, 2], [3, 4]], 1), np.subtract.accumulate([9, 1, 2]), np.add.reduceat(np.arange(5), [0, 3]))
# expect: [ 2 12] [9 8 6] [3 7]
print(np.power.outer([2, 3], [1, 2]).tolist(), np.maximum.reduce([], initial=7))  # expect: [[2, 4], [3, 9]] 7.0
print(np.round([0.5, 1.5, 2.5]), np.floor([-0.5]), np.array([-7, 7]) % 3, np.array([1, 6]) << 2 ^ 1)
# expect: [0. 2. 2.] [-1.] [2 1] [ 5 25]
print(np.nextafter(1, 2), np.spacing(np.float32(1)), np.sqrt([-4 + 0j]), np.ldexp(3.0, 2))
# expect: 1.0000000000000002 1.1920929e-07 [0.+2.j] 12.0
attempt(lambda: np.ones(2) + np.ones(3))
# expect: ValueError operands could not be broadcast together with shapes (2,) (3,)
attempt(lambda: np.add([1, 2], 1, out=out))
# expect: ValueError operands could not be broadcast together with shapes (2,) () (3,)
attempt(lambda: np.sqrt("a"))
# expect: TypeError ufunc 'sqrt' not supported for the input types, and the inputs could not be safely coerced to any supported types according to the casting rule ''safe''
attempt(lambda: np.max([]))  # expect: ValueError zero-size array to reduction operation maximum which has no identity

# Objects are reduced in the order that they lie in, however many axes there are.
letters = np.array(list("abcd"), dtype=object).reshape((1, 1, 2) + (1,) * 7 + (2,))
print(letters.sum())  # expect: abcd
