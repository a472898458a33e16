class Twice:
    def keys(self):
        return ["a", "a"]

    def __getitem__(self, key):
        return 1


try:
    dict(**Twice())
except TypeError as error:
    print(error)
# expect: dict() got multiple values for keyword argument 'a'
