# Open Explain, and click on a line
# to see what was never evaluated.
age = 15
print(13 <= age < 20)

# "and" and "or" stop as soon as they know,
# and give one of their operands.
nickname = ""
print(nickname or "stranger")

scores = []
print(scores and scores[0])

# Equal is not the same as identical.
print(scores == [], scores is None)

print("junior" if age in range(18) else "adult")
