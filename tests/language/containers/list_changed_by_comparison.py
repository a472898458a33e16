class Clears:
    def __eq__(self, other):
        items.clear()
        return False


items = [1, 2, 3]
print(Clears() in items, items)  # expect: False []
items = [Clears(), 2]
print(items == [1, 2], items)  # expect: False []
