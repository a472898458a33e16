import copy
import warnings
from itertools import *


warnings.simplefilter("ignore")


def resumes(iterator):
    for _ in range(4):
        next(iterator)
    twin = copy.deepcopy(iterator)
    return list(islice(twin, 20)) == list(islice(iterator, 20))


print(resumes(count(1, 2)), resumes(cycle("abc")), resumes(cycle("abcdef")), resumes(repeat(1, 9)))
# expect: True True True True
print(resumes(chain("abc", "def")), resumes(islice(range(30), 1, 20, 2)), resumes(accumulate(range(9))))
# expect: True True True
print(resumes(product("ab", "cde")), resumes(permutations("abcd", 2)), resumes(combinations("abcde", 2)))
# expect: True True True
print(resumes(tee(range(99))[0]), resumes(zip_longest("ab", "abcdef")), resumes(dropwhile(bool, [1, 0, 1, 1, 1, 1])))
# expect: True True True
