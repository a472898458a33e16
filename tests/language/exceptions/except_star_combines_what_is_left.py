def outcome(error):
    try:
        try:
            raise error
        except* ValueError:
            raise
        except* TypeError:
            raise KeyError("new")
        except* OSError:
            pass
    except BaseException as left:
        return repr(left)

print(outcome(ExceptionGroup("all", [ValueError(), TypeError(), OSError(), EOFError()])))
# expect: ExceptionGroup('', [KeyError('new'), ExceptionGroup('all', [ValueError(), EOFError()])])
print(outcome(ExceptionGroup("handled", [OSError()])))  # expect: None
print(outcome(ValueError()))  # expect: ExceptionGroup('', (ValueError(),))
print(outcome(EOFError()))  # expect: EOFError()
