import traceback
def divide(value):
    result = (value +
              1) / 0
def call():
    result = divide(len("漢"))
for action in (call, lambda: cal, lambda: "é".uper()):
    try:
        action()
    except Exception:
        traceback.print_exc()
