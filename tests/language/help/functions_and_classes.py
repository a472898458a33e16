def area(width: int, /, height=2, *more, unit="m", **rest) -> int:
    """The area.

    Exactly.
    """


class Shape:
    """A shape."""

    __slots__ = {"name": "What it is called."}
    sides = 0

    def grow(self, by=1):
        """Makes it larger."""

    enlarge = grow

    @classmethod
    def make(cls): ...

    @property
    def label(self):
        """For a legend."""


class Square(Shape):
    __slots__ = ()

    def grow(self, by=2): ...

    @staticmethod
    async def draw(): ...


first = lambda x, y=1: x
help(area)
# expect: Help on function area in module __main__:
# expect:
# expect: area(width: int, /, height=2, *more, unit='m', **rest) -> int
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
# expect:  |  Method resolution order:
# expect:  |      Square
# expect:  |      Shape
# expect:  |      builtins.object
# expect:  |
# expect:  |  Methods defined here:
# expect:  |
# expect:  |  grow(self, by=2)
# expect:  |      Makes it larger.
# expect:  |
# expect:  |  ----------------------------------------------------------------------
# expect:  |  Static methods defined here:
# expect:  |
# expect:  |  async draw()
# expect:  |
# expect:  |  ----------------------------------------------------------------------
# expect:  |  Methods inherited from Shape:
# expect:  |
# expect:  |  enlarge = grow(self, by=1)
# expect:  |      Makes it larger.
# expect:  |
# expect:  |  ----------------------------------------------------------------------
# expect:  |  Class methods inherited from Shape:
# expect:  |
# expect:  |  make()
# expect:  |
# expect:  |  ----------------------------------------------------------------------
# expect:  |  Readonly properties inherited from Shape:
# expect:  |
# expect:  |  label
# expect:  |      For a legend.
# expect:  |
# expect:  |  ----------------------------------------------------------------------
# expect:  |  Data descriptors inherited from Shape:
# expect:  |
# expect:  |  name
# expect:  |      What it is called.
# expect:  |
# expect:  |  ----------------------------------------------------------------------
# expect:  |  Data and other attributes inherited from Shape:
# expect:  |
# expect:  |  sides = 0
# expect:
help(Square().grow)
# expect: Help on method grow in module __main__:
# expect:
# expect: grow(by=2) method of __main__.Square instance
# expect:     Makes it larger.
# expect:
help("__main__.Shape.make")
# expect: Help on method make in __main__.Shape:
# expect:
# expect: __main__.Shape.make = make() class method of __main__.Shape
# expect:
help("no_such_name")
# expect: No Python documentation found for 'no_such_name'.
# expect: Use help() to get the interactive help utility.
# expect: Use help(str) for help on the str class.
# expect:
