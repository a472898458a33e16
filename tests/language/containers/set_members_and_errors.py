def attempt(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


nested = {frozenset([1])}
print({1} in nested, hash(frozenset([1, 2, 3])), hash(frozenset()))  # expect: True -272375401224217160 133146708735736
nested.remove({1})
print(nested, frozenset([1]) | {2}, {1} & {1.0})  # expect: set() frozenset({1, 2}) {1.0}
print(attempt(lambda: nested.add(set())))  # expect: TypeError: unhashable type: 'set'
print(attempt(lambda: nested.pop()))  # expect: KeyError: 'pop from an empty set'
print(attempt(lambda: nested | [1]))  # expect: TypeError: unsupported operand type(s) for |: 'set' and 'list'
numbers = {1}
print(attempt(lambda: [numbers.add(2) for _ in numbers]))  # expect: RuntimeError: Set changed size during iteration
