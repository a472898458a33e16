def attempt(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


print(f"{1234567:,} {255:#010_b} {-42:=+8} {65:c} {255:#X} {1234:08,} {7:*^5}")
# expect: 1,234,567 0b1111_1111 -     42 A 0XFF 0,001,234 **7**
print(f"{1234.5:012,.2f} {0.256:.1%} {-0.001:z.1f} {100.0:.3} {1e16:#} {1.0:#g} {float('inf'):06,F}")
# expect: 0,001,234.50 25.6% 0.0 1e+02 1.e+16 1.00000 000INF
print(f"{1 + 2j:.1f} {2j:>5} {1.5 - 2j:+}")  # expect: 1.0+2.0j    2j (+1.5-2j)
print(attempt(lambda: f"{1:.2d}"))  # expect: ValueError: Precision not allowed in integer format specifier
print(attempt(lambda: f"{1:,x}"))  # expect: ValueError: Cannot specify ',' with 'x'.
print(attempt(lambda: f"{1.0:d}"))  # expect: ValueError: Unknown format code 'd' for object of type 'float'
print(attempt(lambda: f"{1.0:5ff}"))  # expect: ValueError: Invalid format specifier '5ff' for object of type 'float'
print(attempt(lambda: f"{1j:05}"))  # expect: ValueError: Zero padding is not allowed in complex format specifier
