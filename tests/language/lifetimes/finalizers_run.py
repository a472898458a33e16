import gc

saved = []


class Noisy:
    def __init__(self, name, part=None):
        self.name, self.part = name, part

    def __del__(self):
        print("end of", self.name, self.part and self.part.name)


class Phoenix:
    def __del__(self):
        saved.append(self)


first = second = Noisy("shared")
del first
print("still held")  # expect: still held
second = None  # expect: end of shared None

whole = Noisy("whole", Noisy("part"))
del whole
# expect: end of whole part
# expect: end of part None

left, right = Noisy("left"), Noisy("right")
left.part, right.part = right, left
del left, right
gc.collect()
# expect: end of left right
# expect: end of right left

bird = Phoenix()
bird.feathers, number = 3, id(bird)
del bird
print(saved[0].feathers, id(saved[0]) == number, gc.is_finalized(saved[0]))  # expect: 3 True True
saved.clear()
gc.collect()
print(saved)  # expect: []


def counting():
    try:
        yield 1
    except GeneratorExit:
        print("closed")


counter = counting()
next(counter)
del counter  # expect: closed
