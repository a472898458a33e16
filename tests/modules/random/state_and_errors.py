import random


def attempt(action, *args):
    try:
        return action(*args)
    except (TypeError, ValueError) as error:
        return error


generator = random.Random()
state = generator.getstate()
first = generator.random()
generator.setstate(state)
print(first == generator.random(), first == random.Random().random())  # expect: True False
print(0 <= random.SystemRandom().random() < 1, generator.getrandbits(0))  # expect: True 0
print(attempt(generator.getrandbits, -1))  # expect: number of bits must be non-negative
print(attempt(generator.setstate, (3, (1, 2), None)))  # expect: state vector is the wrong size
print(attempt(generator.setstate, (3, (1,) * 624 + (625,), None)))  # expect: invalid state
