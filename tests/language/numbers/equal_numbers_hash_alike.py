print(hash(-1), hash(2**61), hash(0.5), hash(-0.1), hash(1e300), hash(5e-324), hash(float("-inf")), hash(1 + 2j))
# expect: -2 1 1152921504606846976 -230584300921369408 1224995262755759164 16777216 -314159 2000007
print(len({1, 1.0, True, 1 + 0j}), len({2**70, 2.0**70}))  # expect: 1 1
nan = float("nan")
print(len({nan, nan}), len({nan, float("nan")}))  # expect: 1 2
