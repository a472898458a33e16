calls = []
def declining(name):
    def method(self, other):
        calls.append(self.name + "." + name)
        return NotImplemented
    return method
class Old:
    def __init__(self, name):
        self.name = name
    __lt__, __gt__, __eq__, __coerce__ = map(declining, ["lt", "gt", "eq", "coerce"])
    def __cmp__(self, other):
        calls.append(self.name + ".cmp")
        return -7
class New(Old, object):
    pass
class Sub(New):
    pass
def trace(result):
    text = "%r: %s" % (result, " ".join(calls))
    del calls[:]
    return text
print trace(Old("a") < Old("b"))  # expect: True: a.lt b.gt b.gt a.lt a.coerce b.coerce a.cmp
print trace(New("a") < New("b"))  # expect: True: a.lt b.gt a.cmp
print trace(New("a") < Sub("b"))  # expect: True: b.gt a.lt a.lt b.gt b.gt a.lt a.cmp
print trace(Old("a") == New("b"))  # expect: False: a.eq b.eq a.coerce b.coerce a.cmp
print trace(1 < Old("b"))  # expect: False: b.gt b.coerce b.cmp
print trace(1 < New("b"))  # expect: False: b.gt b.cmp
print trace(cmp(Old("a"), Old("b")))  # expect: -1: a.coerce b.coerce a.cmp
print trace(cmp(New("a"), 1))  # expect: -1: a.eq a.lt a.gt a.cmp
