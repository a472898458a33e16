"""Runs a benchmark under CPython, and reports its peak memory in kilobytes."""
import resource
import sys

del sys.argv[0]
with open(sys.argv[0]) as file:
    exec(compile(file.read(), sys.argv[0], "exec"), {"__name__": "__main__"})
peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
sys.stderr.write(str(peak // 1024 if sys.platform == "darwin" else peak))
