import traceback

größe = {"é": 0}
try:
    print("ü", 1 / größe["é"])
except ZeroDivisionError as error:
    print("".join(traceback.format_exception(error)[1].splitlines(True)[1:]), end="")
# expect:     print("ü", 1 / größe["é"])
# expect:                ~~^~~~~~~~~~~~
