def local(flag):
    if flag:
        x = 1
    return x

def deleted():
    x = 1
    for _ in range(2):
        x
        del x

def free():
    def inner():
        return x
    inner()
    x = 1

def after_handler():
    try:
        x = 1 / 0
    except ZeroDivisionError:
        return x

def missing_global():
    global nothing
    del nothing

for action in (lambda: local(False), deleted, free, after_handler, missing_global, lambda: nowhere):
    try:
        action()
    except NameError as error:
        print(type(error).__name__, error)
# expect: UnboundLocalError cannot access local variable 'x' where it is not associated with a value
# expect: UnboundLocalError cannot access local variable 'x' where it is not associated with a value
# expect: NameError cannot access free variable 'x' where it is not associated with a value in enclosing scope
# expect: UnboundLocalError cannot access local variable 'x' where it is not associated with a value
# expect: NameError name 'nothing' is not defined
# expect: NameError name 'nowhere' is not defined
