deep = ValueError()
for level in range(12):
    deep = ExceptionGroup(f"level {level}", [deep])
raise ExceptionGroup("wide", [deep] + [KeyError(n) for n in range(17)])
