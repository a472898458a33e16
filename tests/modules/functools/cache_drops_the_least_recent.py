from functools import cache, lru_cache


def failure(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


@lru_cache(maxsize=2)
def echo(*args, **kwargs):
    return args, kwargs


@cache
def fibonacci(n):
    return n if n < 2 else fibonacci(n - 1) + fibonacci(n - 2)


class Shape:
    @lru_cache(typed=True)
    def scaled(self, factor):
        return factor * 2


print(echo(1), echo(2), echo(1), echo(3), echo(2), echo.cache_info())
# expect: ((1,), {}) ((2,), {}) ((1,), {}) ((3,), {}) ((2,), {}) CacheInfo(hits=1, misses=4, maxsize=2, currsize=2)
print(echo(1, 2), echo(1.0, 2), echo(1, b=2), echo(1), echo(1.0), echo(True), echo.cache_info())
# expect: ((1, 2), {}) ((1, 2), {}) ((1,), {'b': 2}) ((1,), {}) ((1.0,), {}) ((1.0,), {}) CacheInfo(hits=3, misses=8, maxsize=2, currsize=2)
print(fibonacci(100), fibonacci.cache_info(), fibonacci.__name__, fibonacci.cache_parameters())
# expect: 354224848179261915075 CacheInfo(hits=98, misses=101, maxsize=None, currsize=101) fibonacci {'maxsize': None, 'typed': False}
shape = Shape()
print(shape.scaled(1), shape.scaled(1.0), shape.scaled(1), Shape.scaled.cache_info())
# expect: 2 2.0 2 CacheInfo(hits=1, misses=2, maxsize=128, currsize=2)
echo.cache_clear()
print(failure(lambda: echo([])))  # expect: TypeError: unhashable type: 'list'
print(echo.cache_info())  # expect: CacheInfo(hits=0, misses=0, maxsize=2, currsize=0)
