import numpy as np


def attempt(action):
    try:
        action()
    except Exception as error:
        print(type(error).__name__, str(error).rstrip())


print(repr(np.array([127], np.int8) + 1))  # expect: array([-128], dtype=int8)
print(repr(np.array([0], np.uint64) - 1))  # expect: array([18446744073709551615], dtype=uint64)
print(repr(np.array([2**62]) * 3))  # expect: array([-4611686018427387904])
print(repr(np.array([1], np.uint8) + np.array([1], np.int8)))  # expect: array([2], dtype=int16)
print(repr(np.array([1], np.uint64) + np.array([1])))  # expect: array([2.])
print(repr(np.array([1], np.float32) * 0.1))  # expect: array([0.1], dtype=float32)
print(repr(np.array([1], np.float32) * np.float64(0.1)))  # expect: array([0.1])
print(repr(np.array([True]) + np.array([True])))  # expect: array([ True])
print(repr(np.array([1, "a"])))  # expect: array(['1', 'a'], dtype='<U21')
print(repr(np.array([1.9, -1.9]).astype(int)))  # expect: array([ 1, -1])
print(repr(np.array([2**53 + 1]) > 2**53))  # expect: array([ True])
attempt(lambda: np.array([1], np.uint8) + 300)  # expect: OverflowError Python integer 300 out of bounds for uint8
attempt(lambda: np.arange(2).__iadd__(0.5))
# expect: UFuncTypeError Cannot cast ufunc 'add' output from dtype('float64') to dtype('int64') with casting rule 'same_kind'
attempt(lambda: np.array([300]).astype("b", casting="same_value"))
# expect: ValueError could not cast 'same_value' long to byte
attempt(lambda: np.where([True], 1, "a"))
# expect: DTypePromotionError The DType <class 'numpy.dtypes._PyLongDType'> could not be promoted by <class 'numpy.dtypes.StrDType'>. This means that no common DType exists for the given inputs. For example they cannot be stored in a single array unless the dtype is `object`. The full list of DTypes is: (<class 'numpy.dtypes._PyLongDType'>, <class 'numpy.dtypes.StrDType'>)
