def caught(error):
    try:
        raise error
    except BaseException as result:
        return result
chained = TypeError("second\nline")
chained.__cause__ = caught(ExceptionGroup("cause", [KeyError(1)]))
inner = ExceptionGroup("inner", [caught(ValueError(1)), chained])
inner.add_note("a note")
raise ExceptionGroup("outer", [caught(inner), OSError(), ExceptionGroup("last", [EOFError()])])
