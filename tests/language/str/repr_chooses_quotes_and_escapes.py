print(repr("it's"), repr("'\""), repr("\t\0\x7f\xa0é\u2028\U000e0001\\"))
# expect: "it's" '\'"' '\t\x00\x7f\xa0é\u2028\U000e0001\\'
print(ascii("é€😀"), ascii(["é"]))  # expect: '\xe9\u20ac\U0001f600' ['\xe9']
