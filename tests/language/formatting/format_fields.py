print("{} {}".format(1, "a"), "{1}{0}{1}".format("a", "b"), "{{{x}}}".format(x=1))  # expect: 1 a bab {1}
print("{0.imag} {1[0]} {m[a b]}".format(2j, [5], m={"a b": 6}))  # expect: 2.0 5 6
print("{!r:>{}}|{:*^{w}.{p}}".format("a", 5, "abcdef", w=7, p=3))  # expect:   'a'|**abc**
print("{a}".format_map({"a": 1}), format("a", "05"))  # expect: 1 a0000
