"""A solver for finite constraints, by propagation and search, on queens and Latin squares."""
import sys
from collections import defaultdict, deque
from itertools import combinations

SIZE = int(sys.argv[1]) if sys.argv[1:] else 1


class Contradiction(Exception):
    pass


class Differ(object):
    def __init__(self, left, right, gaps=(0,)):
        self.variables = (left, right)
        self.gaps = gaps

    def allows(self, first, second):
        return abs(first - second) not in self.gaps

    def narrow(self, domains):
        """Gives the variables that lost values."""
        changed = []
        for mine, other in (self.variables, self.variables[::-1]):
            if len(domains[other]) > 3:
                continue
            kept = {value for value in domains[mine] if any(self.allows(value, each) for each in domains[other])}
            if not kept:
                raise Contradiction(mine)
            if kept != domains[mine]:
                domains[mine] = kept
                changed.append(mine)
        return changed


class Problem(object):
    def __init__(self, domains, constraints):
        self.domains = domains
        self.watchers = defaultdict(list)
        for constraint in constraints:
            for variable in constraint.variables:
                self.watchers[variable].append(constraint)

    def propagate(self, domains, variable):
        waiting = deque([variable])
        while waiting:
            for constraint in self.watchers[waiting.popleft()]:
                waiting.extend(name for name in constraint.narrow(domains) if name not in waiting)

    def solutions(self, domains):
        undecided = [name for name, values in domains.items() if len(values) > 1]
        if not undecided:
            yield {name: min(values) for name, values in domains.items()}
            return
        variable = min(undecided, key=lambda name: (len(domains[name]), name))
        for value in sorted(domains[variable]):
            attempt = dict(domains)
            attempt[variable] = {value}
            try:
                self.propagate(attempt, variable)
            except Contradiction:
                continue
            for solution in self.solutions(attempt):
                yield solution


def queens(size):
    domains = {"q%d" % row: set(range(size)) for row in range(size)}
    return Problem(domains, [Differ("q%d" % a, "q%d" % b, gaps=(0, b - a)) for a, b in combinations(range(size), 2)])


def latin_squares(size):
    cells = [(row, column) for row in range(size) for column in range(size)]
    domains = {cell: {cell[1]} if cell[0] == 0 else set(range(size)) for cell in cells}
    return Problem(domains, [Differ(a, b) for a, b in combinations(cells, 2) if a[0] == b[0] or a[1] == b[1]])


for problem in (queens(8), queens(10), latin_squares(5)) * SIZE:
    print(sum(1 for _ in problem.solutions(problem.domains)))
