def exits(how):
    for turn in range(2):
        try:
            try:
                if how == "break":
                    break
                if how == "continue":
                    continue
                if how == "return":
                    return turn
                if how == "raise":
                    raise KeyError(turn)
            finally:
                print("inner", how, turn)
        except KeyError as error:
            print("caught", error)
        else:
            print("else")
        finally:
            print("outer", turn)
    return "end"

for how in ("break", "continue", "return", "raise", "nothing"):
    print(exits(how))
# expect: inner break 0
# expect: outer 0
# expect: end
# expect: inner continue 0
# expect: outer 0
# expect: inner continue 1
# expect: outer 1
# expect: end
# expect: inner return 0
# expect: outer 0
# expect: 0
# expect: inner raise 0
# expect: caught 0
# expect: outer 0
# expect: inner raise 1
# expect: caught 1
# expect: outer 1
# expect: end
# expect: inner nothing 0
# expect: else
# expect: outer 0
# expect: inner nothing 1
# expect: else
# expect: outer 1
# expect: end

def value_is_fixed_before_finally():
    x = 1
    try:
        return x
    finally:
        x = 2

print(value_is_fixed_before_finally())  # expect: 1
