class Watched(dict):
    def __setitem__(self, name, value):
        print("set", name)
        super().__setitem__(name, value)

    def __missing__(self, name):
        return name.upper()


namespace = Watched()
exec("first = absent\nglobal second\nsecond = first", namespace)  # expect: set first
print(namespace["first"], namespace["second"])  # expect: ABSENT ABSENT
