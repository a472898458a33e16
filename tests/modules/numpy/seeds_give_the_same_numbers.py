import numpy as np


def attempt(action):
    try:
        action()
    except Exception as error:
        print(type(error).__name__, str(error).rstrip())


np.random.seed(42)
print(np.random.rand(2), np.random.randn(3), np.random.randint(1, 7, 4), np.random.randint(2**40))
# expect: [0.37454012 0.95071431] [ 0.64768854  1.52302986 -0.23415337] [3 3 5 4] 445422780055
print(np.random.choice(["a", "b", "c"], 3), np.random.choice(9, 3, False), np.random.choice(3, 2, False, [0.1, 0.8, 0.1]))
# expect: ['c' 'b' 'a'] [4 2 0] [1 0]
cards, rows = list(range(6)), np.arange(6).reshape(3, 2)
np.random.shuffle(cards)
np.random.shuffle(rows)
print(cards, rows.tolist(), np.random.randint(0, 200, 3, np.uint8))
# expect: [5, 1, 3, 4, 2, 0] [[0, 1], [2, 3], [4, 5]] [189  49  23]
own = np.random.RandomState([1, 2])
state = own.get_state()
print(own.normal(5, 2, 2), own.uniform(1, 3, 2), own.permutation(4))
# expect: [1.9094648  6.08169185] [1.80076957 2.45765505] [0 2 3 1]
own.set_state(state)
print(own.normal(5, 2, 2))  # expect: [1.9094648  6.08169185]
attempt(lambda: np.random.seed(-1))  # expect: ValueError Seed must be between 0 and 2**32 - 1
attempt(lambda: np.random.randint(3, 3))  # expect: ValueError low >= high
attempt(lambda: np.random.choice(2, p=[0.5, 0.6]))  # expect: ValueError probabilities do not sum to 1
