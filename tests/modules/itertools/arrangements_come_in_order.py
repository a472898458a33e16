from itertools import combinations, combinations_with_replacement, permutations, product


def failure(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


def words(tuples):
    return " ".join(map("".join, tuples))


print(words(product("ab", "cd")), words(product("ab", repeat=2)), list(product()), list(product("a", "")))
# expect: ac ad bc bd aa ab ba bb [()] []
print(words(permutations("abcd", 2)), words(permutations("abc")), list(permutations("a", 2)), list(permutations("a", 0)))
# expect: ab ac ad ba bc bd ca cb cd da db dc abc acb bac bca cab cba [] [()]
print(words(permutations("abcde", 3)))
# expect: abc abd abe acb acd ace adb adc ade aeb aec aed bac bad bae bca bcd bce bda bdc bde bea bec bed cab cad cae cba cbd cbe cda cdb cde cea ceb ced dab dac dae dba dbc dbe dca dcb dce dea deb dec eab eac ead eba ebc ebd eca ecb ecd eda edb edc
print(words(combinations("abcde", 3)), list(combinations("a", 2)), list(combinations("", 0)))
# expect: abc abd abe acd ace ade bcd bce bde cde [] [()]
print(words(combinations_with_replacement("abc", 2)), list(combinations_with_replacement("", 1)))
# expect: aa ab ac bb bc cc []
print(failure(lambda: permutations("a", "b")))  # expect: TypeError: Expected int as r
print(failure(lambda: combinations("a", -1)))  # expect: ValueError: r must be non-negative
print(failure(lambda: product("a", repeat=-1)))  # expect: ValueError: repeat argument cannot be negative
