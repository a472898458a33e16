import contextlib

events = []

@contextlib.contextmanager
def noted(name):
    try:
        yield name
    finally:
        events.append(name)

with contextlib.suppress(KeyError), contextlib.ExitStack() as stack:
    stack.enter_context(noted("first"))
    stack.enter_context(noted("second"))
    raise KeyError
print(events)  # expect: ['second', 'first']
