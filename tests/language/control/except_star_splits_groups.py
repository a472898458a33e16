def handle(error):
    try:
        try:
            raise error
        except* KeyError as group:
            print("keys", repr(group))
        except* ValueError:
            raise
        except* OSError:
            raise TypeError("new")
    except BaseException as rest:
        print("rest", repr(rest))

handle(KeyError(1))  # expect: keys ExceptionGroup('', (KeyError(1),))
handle(IndexError(1))  # expect: rest IndexError(1)
handle(ValueError(1))  # expect: rest ExceptionGroup('', (ValueError(1),))
handle(ExceptionGroup("g", [KeyError(1), ValueError(2), IndexError(3)]))
# expect: keys ExceptionGroup('g', [KeyError(1)])
# expect: rest ExceptionGroup('g', [ValueError(2), IndexError(3)])
handle(ExceptionGroup("g", [OSError(1), ExceptionGroup("h", [KeyError(2), ValueError(3)])]))
# expect: keys ExceptionGroup('g', [ExceptionGroup('h', [KeyError(2)])])
# expect: rest ExceptionGroup('', [TypeError('new'), ExceptionGroup('g', [ExceptionGroup('h', [ValueError(3)])])])
