import re

print(re._parser.parse("a"))  # expect: [(LITERAL, 97)]
print(re.Pattern, re.Match, re.error, re.I | re.X)
# expect: <class 're.Pattern'> <class 're.Match'> <class 're.PatternError'> re.IGNORECASE|re.VERBOSE
print(type(re.compile("a")) is re.Pattern, type(re.match("a", "a")) is re.Match)  # expect: True True
print(re._compiler._parser is re._parser, type(re._parser).__name__)  # expect: True module
print(re.sub("(a)", r"\1\1", "ab"), re.purge())  # expect: aab None
