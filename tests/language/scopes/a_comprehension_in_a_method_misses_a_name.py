import traceback


class Box:
    def listed(self):
        self.size = 1
        return [[size for _ in range(2)] for _ in range(2)]

    def yielded(self):
        yield {size for _ in range(2)}


box = Box()
for action in (box.listed, lambda: next(box.yielded())):
    try:
        action()
    except NameError as error:
        print(error, len(traceback.extract_tb(error.__traceback__)))
# expect: name 'size' is not defined 2
# expect: name 'size' is not defined 3
