def divide(a, b):
    return 1 + (a) // (b)
def pick(table):
    return table["key"] + divide(1, 0)
class Box:
    def __getitem__(self, key):
        print(pick({"key": 1}))
    def __add__(self, other):
        self [other] [0]
(Box())+(2)
