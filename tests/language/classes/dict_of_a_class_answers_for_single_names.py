found = complex.__dict__["conjugate"]
print("real" in complex.__dict__, "toString" in complex.__dict__, 1 in complex.__dict__, complex.__dict__.get("x", 0))
# expect: True False False 0
print(found is complex.conjugate, found is dict(complex.__dict__)["conjugate"])  # expect: True True


class Box:
    size = 1


view = Box.__dict__
Box.colour = "red"
del Box.size
print(view["colour"], "size" in view, [name for name in view if not name.startswith("_")])
# expect: red False ['colour']
try:
    view["size"]
except KeyError as error:
    print(repr(error))
# expect: KeyError('size')
