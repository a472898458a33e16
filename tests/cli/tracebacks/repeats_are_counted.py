def down(n):
    if n == 0:
        raise KeyError("bottom")
    down(n - 1)
def again(n):
    return again(n - 1) if n else down(4)
again(20)
