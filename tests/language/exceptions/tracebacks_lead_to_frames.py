def inner():
    raise ValueError

try:
    inner()
except ValueError as error:
    outer = error.__traceback__
    print(outer.tb_lineno, outer.tb_next.tb_lineno, outer.tb_next.tb_next)
    print(outer.tb_next.tb_frame.f_code.co_name, outer.tb_next.tb_frame.f_back is outer.tb_frame)
    print(outer.tb_frame.f_lineno, outer.tb_frame.f_globals is globals())
# expect: 5 2 None
# expect: inner True
# expect: 10 True
