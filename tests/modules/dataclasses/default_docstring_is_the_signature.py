import typing
from dataclasses import dataclass, field


class Outer:
    class Inner:
        pass


@dataclass
class Empty:
    pass


@dataclass(kw_only=True)
class Annotated:
    a: Outer.Inner
    b: "text" = "b"
    c: typing.Dict[str, typing.Any] = field(default_factory=dict)
    d: int | None = None
    e: tuple[int, ...] = ()


@dataclass(init=False)
class OwnInit:
    a: int

    def __init__(self, first, /, second=2, *rest, third, **options) -> None:
        pass


@dataclass(init=False)
class NoInit:
    a: int = 1


@dataclass
class Failure(Exception):
    code: int


@dataclass
class OwnNew:
    a: int

    def __new__(cls, *args):
        return super().__new__(cls)


for cls in Empty, Annotated, OwnInit, NoInit, Failure, OwnNew:
    print(cls.__doc__)
# expect: Empty()
# expect: Annotated(*, a: __main__.Outer.Inner, b: 'text' = 'b', c: Dict[str, Any] = <factory>, d: int | None = None, e: tuple[int, ...] = ())
# expect: OwnInit(first, /, second=2, *rest, third, **options)
# expect: NoInit()
# expect: Failure(code: int)
# expect: OwnNew(*args)
