import numpy as np


def attempt(action):
    try:
        action()
    except Exception as error:
        print(type(error).__name__, str(error).rstrip())


class Never(object):
    def __eq__(self, other):
        return False


never, nan = Never(), float("nan")
print([never] == [never], np.array([never]) == np.array([never]))  # expect: True [False]
print([nan] == [nan], np.array([nan], object) == np.array([nan], object))  # expect: True [False]
print(repr(np.array([[1, 2], [3]], object)))  # expect: array([list([1, 2]), list([3])], dtype=object)
print(repr(np.array([1, 2.5], object) * 2))  # expect: array([2, 5.0], dtype=object)
attempt(lambda: np.array([[1, 2], [3]]))
# expect: ValueError setting an array element with a sequence. The requested array has an inhomogeneous shape after 1 dimensions. The detected shape was (2,) + inhomogeneous part.
