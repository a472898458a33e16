import itertools

for attempt in (
    lambda: itertools._grouper(None, 1),
    lambda: itertools.cycle([]).__setstate__((None, 1)),
    lambda: itertools.tee([])[0].__setstate__((None, 1)),
):
    try:
        attempt()
    except TypeError as error:
        print(error)
# expect: _grouper() argument 1 must be itertools.groupby, not None
# expect: argument 1 must be list, not None
# expect: argument 1 must be itertools._tee_dataobject, not None
