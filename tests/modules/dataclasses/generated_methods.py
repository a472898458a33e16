from dataclasses import FrozenInstanceError, InitVar, KW_ONLY, asdict, astuple, dataclass, field, fields, make_dataclass, replace
from typing import ClassVar, Optional


@dataclass(order=True, frozen=True)
class Point:
    x: int
    y: float = 0.5


@dataclass(slots=True)
class Path:
    count: ClassVar[int] = 0
    scale: InitVar[int]
    points: list[Point] = field(default_factory=list)
    _: KW_ONLY
    name: Optional[str] = None
    note: "int | None" = field(default=1, repr=False)

    def __post_init__(self, scale):
        self.points = [replace(point, x=point.x * scale) for point in self.points]


path = Path(2, [Point(1), Point(2, 3)], name="a")
print(path, path.points[0] < path.points[1], len({Point(1), Point(1)}))
# expect: Path(points=[Point(x=2, y=0.5), Point(x=4, y=3)], name='a') True 1
print(asdict(path), astuple(path), [each.name for each in fields(path)])
# expect: {'points': [{'x': 2, 'y': 0.5}, {'x': 4, 'y': 3}], 'name': 'a', 'note': 1} ([(2, 0.5), (4, 3)], 'a', 1) ['points', 'name', 'note']
print(Point.__doc__)  # expect: Point(x: int, y: float = 0.5)
print(Path.__doc__)
# expect: Path(scale: dataclasses.InitVar[int], points: list[__main__.Point] = <factory>, *, name: Optional[str] = None, note: 'int | None' = 1)
print(make_dataclass("Pair", ["a", ("b", int, 2)])(1), Point.__match_args__)  # expect: Pair(a=1, b=2) ('x', 'y')
for action in (lambda: setattr(Point(1), "x", 2), lambda: Point(), lambda: make_dataclass("Bad", [("a", list, [])])):
    try:
        action()
    except (FrozenInstanceError, TypeError, ValueError) as error:
        print(repr(error))
# expect: FrozenInstanceError("cannot assign to field 'x'")
# expect: TypeError("Point.__init__() missing 1 required positional argument: 'x'")
# expect: ValueError("mutable default <class 'list'> for field a is not allowed: use default_factory")
