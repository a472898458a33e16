asked = []


class Watched:
    def __init__(self, value):
        self.value = value

    def __lt__(self, other):
        asked.append((self.value, other.value))
        return self.value < other.value


sorted(map(Watched, [3, 3, 2, 2, 1, 5, 4]))
print(asked)
# expect: [(3, 3), (2, 3), (3, 3), (2, 2), (2, 2), (1, 2), (5, 1), (1, 5), (5, 3), (4, 5), (4, 3), (4, 5), (4, 3)]
asked.clear()
sorted(Watched(n * n % 1009 + n // 300 * 700) for n in range(2000))
print(len(asked), hash(tuple(asked)))  # expect: 15509 -5969841218760121886
print(sorted([3.0, float("nan"), 1.0, 2.0, 0.5]))  # expect: [0.5, 3.0, nan, 1.0, 2.0]
