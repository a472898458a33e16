numbers = (n for n in [1, True, 2, 0, 5, "", 6])
print(all(numbers), next(numbers), any(numbers), list(numbers))  # expect: False 5 True []
print(sum(n for n in [2**53 - 1, 1, True, 2**70, 0.5]), sum(n > 1 for n in range(5)), sum((n for n in [1, 2]), 0.5))
# expect: 1.180600627916666e+21 3 3.5

class Peeks:
    def __bool__(self):
        print("peeked", next(items))
        return True

items = (item for item in [1, Peeks(), 2, 3, 0, 4])
print(all(items), list(items))
# expect: peeked 2
# expect: False [4]
