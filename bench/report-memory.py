"""Runs a benchmark under CPython, and reports its peak memory in kilobytes."""
import resource
import sys

with open(sys.argv[1]) as file:
    exec(compile(file.read(), sys.argv[1], "exec"), {"__name__": "__main__"})
peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
sys.stderr.write(str(peak // 1024 if sys.platform == "darwin" else peak))
