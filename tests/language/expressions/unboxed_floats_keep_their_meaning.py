def identity(a, b):
    x = a * b
    y = x
    pair = (x, x)
    return x is y, pair[0] is pair[1], x is a * b, [x] == [y]

print(identity(1.5, 2.0), identity(float("inf"), 0.0))  # expect: (True, True, False, True) (True, True, False, True)

def errors(a, b):
    try:
        return a / b, -(a * b), a - b < 0.5
    except ZeroDivisionError as error:
        return error

print(errors(1.0, 0), errors(0, -5), errors(1e308, 1e-308), errors(0.0, 3))
# expect: float division by zero (-0.0, 0, False) (inf, -0.9999999999999999, False) (0.0, -0.0, True)

def relax(row, rounds):
    for _ in range(rounds):
        for i in range(1, len(row) - 1):
            row[i] = 0.5 * (row[i - 1] + row[i + 1])

row = [64.0] + [0.0] * 63
relax(row, 20)
first = row[1]
print(len(row), row[1] is first, id(row[1]) == id(first), row[-1], first, type(row), bool(row))
# expect: 64 True True 0.0 55.97627599234693 <class 'list'> True
relax(row, 50)
row[2] = "text"
print(row[:4])  # expect: [64.0, 59.6919523488875, 'text', 51.28569739586574]
row[2] = nan = float("nan")
print(nan in row, row.index(nan))  # expect: True 2
squares = [n * 0.5 for n in range(100)]
squares.append(1)
print(squares[-2:], sum(squares), squares == [n / 2 for n in range(100)] + [1])  # expect: [49.5, 1] 2476.0 True
