import os
import warnings

os.environ["PYTHONBREAKPOINT"] = "print"
breakpoint("here", 1, sep="-")  # expect: here-1
os.environ["PYTHONBREAKPOINT"] = "0"
print(breakpoint())  # expect: None
for name in [".print", "no_such_builtin", "no_such_module.stop", "os."]:
    os.environ["PYTHONBREAKPOINT"] = name
    with warnings.catch_warnings(record=True) as seen:
        warnings.simplefilter("always")
        breakpoint()
    print(seen[0].message)
# expect: Ignoring unimportable $PYTHONBREAKPOINT: ".print"
# expect: Ignoring unimportable $PYTHONBREAKPOINT: "no_such_builtin"
# expect: Ignoring unimportable $PYTHONBREAKPOINT: "no_such_module.stop"
# expect: Ignoring unimportable $PYTHONBREAKPOINT: "os."
