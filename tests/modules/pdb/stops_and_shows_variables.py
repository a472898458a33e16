import io
import pdb
import re


def double(number):
    """Twice the number."""
    factor = 2
    return number * factor


commands = ["break double", "continue", "args", "next", "factor = 3", "p [factor * n for n in (1, 2)]", "continue"]
output = io.StringIO()
debugger = pdb.Pdb(stdin=io.StringIO("\n".join(commands)), stdout=output, nosigint=True, readrc=False)
debugger.prompt = ""
print(debugger.runeval("double(5)", globals()))  # expect: 15
print(re.findall(r"(?m)^(?:-> .*|number = .*|\[.*)", output.getvalue()))
# expect: ['-> factor = 2', 'number = 5', '-> return number * factor', '[3, 6]']
