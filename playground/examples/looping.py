runners = ["Noor", "Emil", "Thea"]
seconds = [58, 61, 59]

for lane, runner in enumerate(runners, start=1):
    print("lane", lane, runner)

results = dict(zip(runners, seconds))
for runner, time in results.items():
    print(runner, "took", time)

for runner in sorted(results, key=results.get):
    print(runner, end=" ")
print()

for count in reversed(range(1, 4)):
    print(count, end="... ")
print("go")
