import contextvars

level = contextvars.ContextVar("level", default=0)
token = level.set(1)
other = contextvars.copy_context()
other.run(level.set, 2)
print(level.get(), other[level], contextvars.Context().run(level.get), token.old_value)  # expect: 1 2 0 <Token.MISSING>
level.reset(token)
print(level.get())  # expect: 0
