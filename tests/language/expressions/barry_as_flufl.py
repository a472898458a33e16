import __future__

flag = __future__.barry_as_FLUFL.compiler_flag
print(eval(compile("1 <> 2", "<test>", "eval", flag)))  # expect: True
for source, flags in [("1 != 2", flag), ("1 <> 2", 0)]:
    try:
        compile(source, "<test>", "eval", flags)
    except SyntaxError as error:
        print(error.msg, error.offset)
# expect: with Barry as BDFL, use '<>' instead of '!=' 3
# expect: invalid syntax 3
