import warnings


def shown(action, **options):
    with warnings.catch_warnings(record=True) as log:
        warnings.simplefilter(action)
        for _ in range(2):
            warnings.warn("same", **options)
            warnings.warn("same", **options)
    return [(entry.category.__name__, entry.lineno) for entry in log]


for action in ("always", "default", "module", "once", "ignore"):
    print(action, shown(action))
# expect: always [('UserWarning', 8), ('UserWarning', 9), ('UserWarning', 8), ('UserWarning', 9)]
# expect: default [('UserWarning', 8), ('UserWarning', 9)]
# expect: module [('UserWarning', 8)]
# expect: once [('UserWarning', 8)]
# expect: ignore []
print([line > 10 for _, line in shown("default", category=FutureWarning, stacklevel=2)])  # expect: [True]
warnings.filterwarnings("error", message="bad")
for message, category in (("Bad luck", None), (RuntimeWarning("bad"), None), ("text", int)):
    try:
        warnings.warn(message, category)
    except Exception as error:
        print(repr(error))
# expect: UserWarning('Bad luck')
# expect: RuntimeWarning('bad')
# expect: TypeError("category must be a Warning subclass, not 'type'")
warnings.showwarning = lambda message, category, *rest: print(category.__name__, message)
exec("'\\d'")  # expect: SyntaxWarning invalid escape sequence '\d'


@warnings.deprecated("use another")
def old():
    pass


old()  # expect: DeprecationWarning use another
