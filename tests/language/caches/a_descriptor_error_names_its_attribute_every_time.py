class Absent:
    def __get__(self, instance, owner):
        raise AttributeError("absent")

    def __set__(self, instance, value):
        pass


class Box:
    size = Absent()


def blamed(box):
    try:
        box.size
    except AttributeError as error:
        return error.name, error.obj is box


print([blamed(Box()) for _ in range(2)])  # expect: [('size', True), ('size', True)]
