import sys


def work():
    exec "made = 1"
    while 0:
        pass
    return made, locals() is sys._getframe().f_locals


def tracer(frame, event, detail):
    if frame.f_code.co_name == "work":
        lines.append(frame.f_lineno)
        return tracer


lines = []
sys.settrace(tracer)
result = work()
sys.settrace(None)
print result, lines  # expect: (1, True) [4, 5, 8, 8]
