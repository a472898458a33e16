"""Counts the ways to place n queens on a board, and shows the first. Usage: queens.py [N]"""
import sys


def placements(size, placed=()):
    if len(placed) == size:
        yield placed
        return
    for column in range(size):
        if all(abs(column - other) not in (0, len(placed) - row) for row, other in enumerate(placed)):
            yield from placements(size, (*placed, column))


size = int(sys.argv[1]) if len(sys.argv) > 1 else 8
solutions = list(placements(size))
print(f"{len(solutions)} ways to place {size} queens")
for column in solutions[0] if solutions else ():
    print(" ".join("Q" if square == column else "." for square in range(size)))
