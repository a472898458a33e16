"""Runs a test program, and reports each line that it prints with the end of the statement that was running."""
import ast
import json
import sys

with open("main.py", encoding="utf-8") as file:
    source = file.read()
tree = ast.parse(source)
printed = []


class Recorder:
    """Blames the top-level statement, so that the comments stay in the order of the output."""

    pending = ""

    def __getattr__(self, name):
        return getattr(sys.__stdout__, name)

    def write(self, text):
        frame, line = sys._getframe(), tree.body[-1].end_lineno
        while frame is not None:
            if frame.f_code is code:
                line = frame.f_lineno
            frame = frame.f_back
        statement = next(node for node in tree.body if node.end_lineno >= line)
        *lines, self.pending = (self.pending + text).split("\n")
        printed.extend([statement.end_lineno, each] for each in lines)
        return len(text)


code = compile(source, "main.py", "exec")
main = sys.modules["__main__"] = type(sys)("__main__")
main.__file__ = "main.py"
sys.argv[0] = "main.py"
sys.path[0] = ""
sys.stdout = Recorder()
exec(code, vars(main))
json.dump(printed, sys.__stdout__)
