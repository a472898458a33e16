def area(width, height=2, *more, **rest):
    """The area.

    Exactly.
    """


class Shape:
    """A shape."""

    sides = 0

    def grow(self, by=1):
        """Makes it larger."""

    enlarge = grow


# This stands in for a docstring.
class Square(Shape):
    @staticmethod
    def draw():
        pass

    @property
    def label(self):
        """For a legend."""


first = lambda x, y=1: x
help(area)
# expect: Help on function area in module __main__:
# expect:
# expect: area(width, height=2, *more, **rest)
# expect:     The area.
# expect:
# expect:     Exactly.
# expect:
help(first)
# expect: Help on function <lambda> in module __main__:
# expect:
# expect: <lambda> lambda x, y=1
# expect:
help(Square)
# expect: Help on class Square in module __main__:
# expect:
# expect: class Square(Shape)
# expect:  |  # This stands in for a docstring.
# expect:  |
# expect:  |  Static methods defined here:
# expect:  |
# expect:  |  draw()
# expect:  |
# expect:  |  ----------------------------------------------------------------------
# expect:  |  Data descriptors defined here:
# expect:  |
# expect:  |  label
# expect:  |      For a legend.
# expect:  |
# expect:  |  ----------------------------------------------------------------------
# expect:  |  Methods inherited from Shape:
# expect:  |
# expect:  |  enlarge = grow(self, by=1)
# expect:  |      Makes it larger.
# expect:  |
# expect:  |  grow(self, by=1)
# expect:  |      Makes it larger.
# expect:  |
# expect:  |  ----------------------------------------------------------------------
# expect:  |  Data and other attributes inherited from Shape:
# expect:  |
# expect:  |  sides = 0
# expect:
help(Square().grow)
# expect: Help on method grow in module __main__:
# expect:
# expect: grow(self, by=1) method of __main__.Square instance
# expect:     Makes it larger.
# expect:
help("__main__.Shape.grow")
# expect: Help on method grow in __main__.Shape:
# expect:
# expect: __main__.Shape.grow = grow(self, by=1) unbound __main__.Shape method
# expect:     Makes it larger.
# expect:
help("no_such_name")
# expect: no Python documentation found for 'no_such_name'
# expect:
