def failure(action):
    try:
        action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


class Circle:
    @property
    def area(self):
        "How large."
        return 3
    blank = property()

circle = Circle()
print(Circle.area.__doc__, Circle.area.__name__)  # expect: How large. area
print(failure(lambda: setattr(circle, "area", 1)))
# expect: AttributeError: property 'area' of 'Circle' object has no setter
print(failure(lambda: delattr(circle, "area")))
# expect: AttributeError: property 'area' of 'Circle' object has no deleter
print(failure(lambda: circle.blank))  # expect: AttributeError: property 'blank' of 'Circle' object has no getter
print(failure(lambda: property().__get__(circle)))  # expect: AttributeError: property of 'Circle' object has no getter
