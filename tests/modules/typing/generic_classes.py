def failure(action):
    try:
        action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


from typing import Generic, NamedTuple, ParamSpec, Protocol, TypeVar, TypeVarTuple, runtime_checkable

T = TypeVar("T", covariant=True)
D = TypeVar("D", default=int)
Ts = TypeVarTuple("Ts")

class Box(Generic[T]): pass
class Row(NamedTuple):
    count: int = 0
@runtime_checkable
class Sized(Protocol):
    def __len__(self): ...

print(Box[int], Box.__parameters__, T | None, ParamSpec("P").args)
# expect: __main__.Box[int] (+T,) typing.Optional[+T] P.args
print(dict[T, D][str], tuple[T, *Ts][int, str, bytes])  # expect: dict[str, int] tuple[int, str, bytes]
print(Row(), isinstance([], Sized), isinstance(1, Sized))  # expect: Row(count=0) True False
print(failure(lambda: TypeVar("T", int)))  # expect: TypeError: A single constraint is not allowed
print(failure(lambda: list[T][int, str]))  # expect: TypeError: Too many arguments for list[+T]; actual 2, expected 1
