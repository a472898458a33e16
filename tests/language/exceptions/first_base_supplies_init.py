class Tracked(Exception):
    def __init__(self, *args):
        self.tracked = True

class BuiltinFirst(ValueError, Tracked): pass
class BuiltinLast(Tracked, ValueError): pass

print(hasattr(BuiltinFirst(1), "tracked"), hasattr(BuiltinLast(1), "tracked"))  # expect: False True
