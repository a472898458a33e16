import copy
import warnings
from itertools import accumulate, cycle, islice, permutations

warnings.simplefilter("ignore")

orders = permutations("abcd", 2)
list(islice(orders, 4))
print(orders.__reduce__()[2])  # expect: ((1, 0, 2, 3), (3, 3))
print(next(copy.copy(orders)), next(orders))  # expect: ('b', 'c') ('b', 'c')

totals = accumulate([1, 2, 3])
next(totals)
print(totals.__reduce__()[2], list(copy.deepcopy(totals)))  # expect: 1 [3, 6]
print(list(copy.deepcopy(accumulate([1, 2], initial=10))))  # expect: [10, 11, 13]

pairs = accumulate([None, 1, 2], lambda total, item: (total, item))
next(pairs)
print(list(copy.deepcopy(pairs)))  # expect: [(None, 1), ((None, 1), 2)]

turns = cycle("abc")
list(islice(turns, 4))
print(turns.__reduce__()[2], "".join(islice(copy.deepcopy(turns), 5)))  # expect: (['a', 'b', 'c'], True) bcabc
