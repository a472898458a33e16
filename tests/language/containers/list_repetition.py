print([0] * 3, 2 * [1, 2], [1] * -1)  # expect: [0, 0, 0] [1, 2, 1, 2] []
long = [1, 2, 3] * 100_001
print(len(long), sum(long), long[-4:])  # expect: 300003 600006 [3, 1, 2, 3]
rows = [[]] * 2
rows[0].append(1)
print(rows)  # expect: [[1], [1]]
alias = rows
rows *= 2
print(len(alias))  # expect: 4
