print([(c.isdecimal(), c.isdigit(), c.isnumeric()) for c in "٣²½"], "五".isnumeric())
# expect: [(True, True, True), (False, True, True), (False, False, True)] True
print("Ab Cd".istitle(), "ǅ".isupper(), "a1".islower(), "".isalpha(), "".isprintable())
# expect: True False True False True
print("_é1".isidentifier(), "1a".isidentifier())  # expect: True False
# U+1C89 became a capital letter in Unicode 16.
print("\u1c89".isalpha(), repr("\u1c89".lower()))  # expect: False '\u1c89'
