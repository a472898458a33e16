def attempt(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


print(-7 // 2, -7 % 2, 7 // -2, 7 % -2, divmod(-(10**20), 7))  # expect: -4 1 -4 -1 (-14285714285714285715, 5)
print(attempt(lambda: 1 // 0))  # expect: ZeroDivisionError: integer division or modulo by zero
print(attempt(lambda: 1 % 0))  # expect: ZeroDivisionError: integer modulo by zero
