import sys
import traceback


class Box:
    @property
    def size(self):
        return self.missing

    @size.setter
    def size(self, value):
        self.inverse = 1 / value


def read(box):
    return box.size


def write(box, value):
    box.size = value


def check(value):
    if value < 0:
        raise ValueError(value)
    return value


def names(action):
    for _ in range(3):
        try:
            action()
        except Exception as error:
            frames = traceback.extract_tb(error.__traceback__)
    return [frame.name for frame in frames]


print(names(lambda: read(Box())))  # expect: ['names', '<lambda>', 'read', 'size']
print(names(lambda: write(Box(), 0)))  # expect: ['names', '<lambda>', 'write', 'size']
print(names(lambda: check(-1)))  # expect: ['names', '<lambda>', 'check']
print(names(lambda: [[check(-n) for n in row] for row in [[0], [1]]]))  # expect: ['names', '<lambda>', 'check']


def deepest(action, depth=0):
    try:
        action(1)
    except RecursionError:
        return depth
    return deepest(action, depth + 1)


print(deepest(check) - deepest(lambda value: check(value)))  # expect: 1
