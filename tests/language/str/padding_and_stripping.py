print("ab".center(5, "*"), "a".center(4, "*"), "😀".rjust(3, "."), "a".ljust(3, "😀"))  # expect: **ab* *a** ..😀 a😀😀
print("-5".zfill(4), "".zfill(2), repr("a\tbc\n\td".expandtabs(4)))  # expect: -005 00 'a   bc\n    d'
print(repr("\x1c\xa0a\ufeff ".strip()), "😀😁😀".strip("😀"), "abab".removeprefix("ab"))  # expect: 'a\ufeff' 😁 ab
try:
    "a".center(3, "ab")
except Exception as error:
    print(type(error).__name__, error)
# expect: TypeError The fill character must be exactly one character long
try:
    "a".strip(1)
except Exception as error:
    print(type(error).__name__, error)
# expect: TypeError strip arg must be None or str
try:
    "ab" * 10**12
except Exception as error:
    print(type(error).__name__, error)
# expect: MemoryError
