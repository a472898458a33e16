class Outer:
    class Failure(Exception):
        def __str__(self):
            raise TypeError
first = Outer.Failure()
first.__notes__ = "not a list"
Outer.Failure.__module__ = "elsewhere"
error = ValueError("two\nlines")
error.add_note("one")
error.add_note("two\n\nthree")
error.__notes__.append(42)
raise error from first
