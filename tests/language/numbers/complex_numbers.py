def attempt(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


print((1 + 2j) * (3 - 1j), (1 + 2j) / (3 - 4j), 1j**2, 1j**1j, abs(3 + 4j), -0j)
# expect: (5+5j) (-0.2+0.4j) (-1+0j) (0.20787957635076193+0j) 5.0 (-0-0j)
print(complex("(1-j)"), complex("1e3J"), complex(1j, 1j), complex(imag=-0.0), 2 + 0j == 2)
# expect: (1-1j) 1000j (-1+1j) -0j True
print(attempt(lambda: complex("1 + 2j")))  # expect: ValueError: complex() arg is a malformed string
print(attempt(lambda: 1j / 0))  # expect: ZeroDivisionError: complex division by zero
print(attempt(lambda: 0j**-1))  # expect: ZeroDivisionError: 0.0 to a negative or complex power
print(attempt(lambda: 1j < 2j))  # expect: TypeError: '<' not supported between instances of 'complex' and 'complex'
