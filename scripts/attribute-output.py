"""Runs a test program in either dialect, and reports each line that it prints with the end of the statement that was running."""
import ast
import json
import sys

with open("main.py", "rb") as file:
    source = file.read()
lines = source.split(b"\n")
printed = []


def last_line_of(statement, following):
    """Python 2 does not record where a statement ends, so there it is the last line of code before the next one."""
    if hasattr(statement, "end_lineno"):
        return statement.end_lineno
    end = following.lineno - 1 if following else len(lines)
    while not lines[end - 1].strip() or lines[end - 1].startswith(b"#"):
        end -= 1
    return max(end, statement.lineno)


body = ast.parse(source).body
ends = [last_line_of(statement, following) for statement, following in zip(body, body[1:] + [None])]


class Recorder(object):
    """Blames the top-level statement, so that the comments stay in the order of the output."""

    pending = ""

    def __getattr__(self, name):
        return getattr(sys.__stdout__, name)

    def write(self, text):
        frame, line = sys._getframe(), ends[-1]
        while frame is not None:
            if frame.f_code is code:
                line = frame.f_lineno
            frame = frame.f_back
        pieces = (self.pending + (text if isinstance(text, str) else text.encode("utf-8"))).split("\n")
        self.pending = pieces.pop()
        printed.extend([next(end for end in ends if end >= line), piece] for piece in pieces)
        return len(text)


code = compile(source, "main.py", "exec")
# Python 2 empties a module that nothing refers to.
this_module = sys.modules["__main__"]
main = sys.modules["__main__"] = type(sys)("__main__")
main.__file__ = "main.py"
sys.argv[0] = "main.py"
sys.path[0] = ""
sys.stdout = Recorder()
exec(code, vars(main))
json.dump(printed, sys.__stdout__)
