text = "héllo"
print(text[1], text[-1], text[True], text[1:-1], text[::-2], text[10**30:] == "")  # expect: é o é éll olh True
print("a😀b"[1], "a😀b"[::-1], "a😀b"[1:])  # expect: 😀 b😀a 😀b
try:
    text[5]
except Exception as error:
    print(type(error).__name__, error)
# expect: IndexError string index out of range
try:
    text["0"]
except Exception as error:
    print(type(error).__name__, error)
# expect: TypeError string indices must be integers, not 'str'
try:
    text[10**30]
except Exception as error:
    print(type(error).__name__, error)
# expect: IndexError cannot fit 'int' into an index-sized integer
try:
    text[::0]
except Exception as error:
    print(type(error).__name__, error)
# expect: ValueError slice step cannot be zero
try:
    text[1.0:]
except Exception as error:
    print(type(error).__name__, error)
# expect: TypeError slice indices must be integers or None or have an __index__ method
