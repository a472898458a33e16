import sys


def work(count):
    total = 0
    for number in range(count):
        try:
            total += 6 / number
        except:
            pass
    return total


def tracer(frame, event, detail):
    events.append((event[0], frame.f_lineno))
    if frame.f_lineno == 11 and event == "line":
        frame.f_locals["total"] += 100
    return tracer


events = []
sys.settrace(tracer)
result = work(2)
sys.settrace(None)
print result, " ".join("%s%d" % event for event in events)  # expect: 106 c4 l5 l6 l7 l8 e8 l9 l10 l6 l7 l8 l6 l11 r11


def peek():
    return sys._getframe(1).f_locals


def owner(first, (second, third)):
    return peek()


print type(owner(1, "ab")), sorted(owner(1, "ab").items())
# expect: <type 'dict'> [('.1', 'ab'), ('first', 1), ('second', 'a'), ('third', 'b')]
