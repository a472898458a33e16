import inspect


def target(a, /, b: int = 2, *rest, c, **options) -> str:
    """Summary.

    More."""
    yield


print(inspect.signature(target), inspect.signature(target).bind(1, c=3))
# expect: (a, /, b: int = 2, *rest, c, **options) -> str <BoundArguments (a=1, c=3)>
print(inspect.isgeneratorfunction(target), repr(inspect.getdoc(target)), inspect.CO_ASYNC_GENERATOR)
# expect: True 'Summary.\n\nMore.' 512
print(inspect.signature(len), inspect.signature(dict.get), inspect.signature([].pop), inspect.signature(object))
# expect: (obj, /) (self, key, default=None, /) (index=-1, /) ()
