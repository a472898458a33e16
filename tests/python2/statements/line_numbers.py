import sys


def blamed(source):
    try:
        exec source in {}
    except Exception:
        return sys.exc_info()[2].tb_next.tb_lineno


print blamed("int(\n'a',\n10\n)")  # expect: 3
print blamed("x = (1 +\n'a' +\n2)")  # expect: 2
print blamed("(1).\\\nmissing()")  # expect: 1
print blamed("int('''a\nb\nc''')")  # expect: 3
print blamed("int((1,\n2,\n3))")  # expect: 3
print blamed("a, b = [1,\n2,\n3]")  # expect: 3
print blamed("@int\ndef f():\n    pass")  # expect: 1
print blamed("for x in (\n1):\n    pass")  # expect: 2
print blamed("assert 0, (\n'why')")  # expect: 2
print blamed("[1 / x\nfor x in\n[0]]")  # expect: 3
