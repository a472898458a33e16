class Count(int):
    pass


for count in (2, Count(2)):
    print(count * "ab")
    try:
        count *= "ab"
        print(count)
    except TypeError as error:
        print(error)
# expect: abab
# expect: abab
# expect: abab
# expect: unsupported operand type(s) for *=: 'Count' and 'str'
