a, b = ValueError("a"), KeyError("b")
a.__context__, b.__cause__ = b, a
raise a
