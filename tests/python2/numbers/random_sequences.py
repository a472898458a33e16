import random
random.seed(42)
print repr(random.random()), random.randint(1, 100), repr(random.getrandbits(8)), random.randrange(10 ** 20)
# expect: 0.6394267984578837 3 70L 22564255545567558544
random.seed("text")
cards = range(8)
random.shuffle(cards)
print cards, random.sample(cards, 2), random.gauss(0, 1)  # expect: [0, 4, 5, 1, 7, 3, 6, 2] [1, 7] -0.743048231723
random.jumpahead(3)
print repr(random.random())  # expect: 0.17768884959335307
