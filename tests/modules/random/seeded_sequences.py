import random


def draws(seed):
    random.seed(seed)
    return random.random(), random.randint(1, 100), random.getrandbits(53), random.getrandbits(70)


print(draws(0))  # expect: (0.8444218515250481, 98, 3788173568575106, 1130027559504484052788)
print(draws(-(2**70)))  # expect: (0.2327882718301838, 54, 969414876352473, 32286612951105246622)
print(draws(1.5))  # expect: (0.551763726942059, 33, 5254261751159875, 231543444829337788791)
print(draws("text"))  # expect: (0.8711565613554825, 99, 4296929230024451, 657832141856132310416)
print(draws(b""))  # expect: (0.9602256525641875, 77, 3494897381705856, 898975897150493691594)
cards = list(range(8))
random.shuffle(cards)
print(cards, random.sample(cards, 2), random.choices("abc", [1, 2, 3], k=3), random.gauss())
# expect: [7, 1, 5, 0, 4, 2, 6, 3] [2, 6] ['a', 'b', 'b'] 0.38550322663150105
