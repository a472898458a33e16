def lines(error):
    entry, found = error.__traceback__, []
    while entry:
        found.append((entry.tb_frame.f_code.co_name, entry.tb_lineno))
        entry = entry.tb_next
    return found

def fails():
    raise ValueError

def passes_on():
    try:
        fails()
    except ValueError:
        raise

def raises_again():
    try:
        fails()
    except ValueError as error:
        raise error

def cleans_up():
    try:
        fails()
    finally:
        pass

def through_builtin():
    sorted([1, 2], key=lambda item: fails())

def through_generator():
    for _ in (fails() for _ in "a"):
        pass

def attempt(action):
    try:
        action()
    except ValueError as error:
        return lines(error)

print([attempt(action) for action in (fails, passes_on, raises_again, cleans_up, through_builtin, through_generator)])
# expect: [[('attempt', 38), ('fails', 9)], [('attempt', 38), ('passes_on', 13), ('fails', 9)], [('attempt', 38), ('raises_again', 21), ('raises_again', 19), ('fails', 9)], [('attempt', 38), ('cleans_up', 25), ('fails', 9)], [('attempt', 38), ('through_builtin', 30), ('<lambda>', 30), ('fails', 9)], [('attempt', 38), ('through_generator', 33), ('<genexpr>', 33), ('fails', 9)]]
