import _warnings
for _ in range(2):
    _warnings.warn("careful")
def old():
    _warnings.warn("old", DeprecationWarning, 2)
    _warnings.warn("hidden", ResourceWarning)
old()
x = 1 is 1
